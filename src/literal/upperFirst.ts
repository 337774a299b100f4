import type { IsPlain } from './internal/ascii.js'

/**
 * Makes the first character a capital, and leaves the rest of the text as it is. The type is exact
 * for an ASCII literal of up to 100 characters.
 *
 * @example
 * upperFirst('userId') // => 'UserId'
 */
export declare function upperFirst<S extends string>(text: S): upperFirst.Result<S>

/** @hidden */
export declare namespace upperFirst {
  type Result<S extends string> = S extends unknown
    ? IsPlain<S> extends true
      ? Capitalize<`${S}`>
      : string
    : never
}
