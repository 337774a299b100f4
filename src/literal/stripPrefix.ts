import type { CanPair } from './internal/unions.js'

type Stripped<S extends string, Prefix extends string> = Prefix extends unknown
  ? S extends `${Prefix}${infer Rest}`
    ? Rest
    : `${S}`
  : never

/**
 * Removes the prefix once, if the text starts with it. The type is exact if both are literals.
 *
 * @example
 * stripPrefix('v')('v1.2') // => '1.2'
 */
export declare function stripPrefix<Prefix extends string>(
  prefix: Prefix,
): {
  <S extends string>(text: S): stripPrefix.Result<S, Prefix>
  readonly '~given'?: [Prefix]
}

/** @hidden */
export declare namespace stripPrefix {
  type Result<S extends string, Prefix extends string> =
    CanPair<S, Prefix> extends true ? Stripped<S, Prefix> : string
}
