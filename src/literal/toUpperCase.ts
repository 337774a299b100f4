import type { IsPlain } from './internal/ascii.js'

/**
 * Converts text to uppercase. The type is exact for an ASCII literal of up to 100 characters.
 *
 * @example
 * toUpperCase('get') // => 'GET'
 */
export declare function toUpperCase<S extends string>(text: S): toUpperCase.Result<S>

/** @hidden */
export declare namespace toUpperCase {
  type Result<S extends string> = S extends unknown
    ? IsPlain<S> extends true
      ? Uppercase<`${S}`>
      : string
    : never
}
