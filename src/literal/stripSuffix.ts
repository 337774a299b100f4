import type { CanPair } from './internal/unions.js'

type Stripped<S extends string, Suffix extends string> = Suffix extends unknown
  ? S extends `${infer Rest}${Suffix}`
    ? Rest
    : `${S}`
  : never

/**
 * Removes the suffix once, if the text ends with it. The type is exact if both are literals.
 *
 * @example
 * stripSuffix('.js')('a.js.js') // => 'a.js'
 */
export declare function stripSuffix<Suffix extends string>(
  suffix: Suffix,
): {
  <S extends string>(text: S): stripSuffix.Result<S, Suffix>
  readonly '~given'?: [Suffix]
}

/** @hidden */
export declare namespace stripSuffix {
  type Result<S extends string, Suffix extends string> =
    CanPair<S, Suffix> extends true ? Stripped<S, Suffix> : string
}
