import type { IsShortLiteral } from './internal/literals.js'
import type { SkipSpace } from './internal/space.js'

/**
 * Removes whitespace from the start of the text. The type is exact for a literal of up to 100
 * characters.
 *
 * @example
 * trimStart(' hi ') // => 'hi '
 */
export declare function trimStart<S extends string>(text: S): trimStart.Result<S>

/** @hidden */
export declare namespace trimStart {
  type Result<S extends string> = S extends unknown
    ? IsShortLiteral<S> extends true
      ? SkipSpace<`${S}`>
      : string
    : never
}
