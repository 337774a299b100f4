import type { IsShortLiteral } from './internal/literals.js'
import type { SkipSpaceBack } from './internal/space.js'

/**
 * Removes whitespace from the end of the text. The type is exact for a literal of up to 100
 * characters.
 *
 * @example
 * trimEnd(' hi ') // => ' hi'
 */
export declare function trimEnd<S extends string>(text: S): trimEnd.Result<S>

/** @hidden */
export declare namespace trimEnd {
  type Result<S extends string> = S extends unknown
    ? IsShortLiteral<S> extends true
      ? SkipSpaceBack<`${S}`>
      : string
    : never
}
