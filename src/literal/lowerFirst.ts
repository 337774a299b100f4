import type { IsPlain } from './internal/ascii.js'

/**
 * Lowercases the first character, and leaves the rest of the text as it is. The type is exact for
 * an ASCII literal of up to 100 characters.
 *
 * @example
 * lowerFirst('UserId') // => 'userId'
 */
export declare function lowerFirst<S extends string>(text: S): lowerFirst.Result<S>

/** @hidden */
export declare namespace lowerFirst {
  type Result<S extends string> = S extends unknown
    ? IsPlain<S> extends true
      ? Uncapitalize<`${S}`>
      : string
    : never
}
