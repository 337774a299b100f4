import type { IsShortLiteral } from './internal/literals.js'
import type { SkipSpace, SkipSpaceBack } from './internal/space.js'

/**
 * Removes whitespace from both ends of the text. The type is exact for a literal of up to 100
 * characters.
 *
 * @example
 * trim(' hi\n') // => 'hi'
 */
export declare function trim<S extends string>(text: S): trim.Result<S>

/** @hidden */
export declare namespace trim {
  type Result<S extends string> = S extends unknown
    ? IsShortLiteral<S> extends true
      ? SkipSpace<SkipSpaceBack<`${S}`>>
      : string
    : never
}
