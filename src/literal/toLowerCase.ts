import type { IsPlain } from './internal/ascii.js'

/**
 * Converts text to lowercase. The type is exact for an ASCII literal of up to 100 characters.
 *
 * @example
 * toLowerCase('GET') // => 'get'
 */
export declare function toLowerCase<S extends string>(text: S): toLowerCase.Result<S>

/** @hidden */
export declare namespace toLowerCase {
  type Result<S extends string> = S extends unknown
    ? IsPlain<S> extends true
      ? Lowercase<`${S}`>
      : string
    : never
}
