import type { Narrowed } from './internal/narrowed.js'
import type { SingleLiteral } from './internal/unions.js'

/**
 * Tells whether the text starts with the needle. If the needle is one literal, the function is a
 * type guard, which narrows the text in an `if` or in `filter`.
 *
 * @example
 * startsWith('on')('onClick') // => true
 */
export declare function startsWith<Needle extends string>(
  needle: SingleLiteral<Needle>,
): <S extends string>(text: S) => text is startsWith.Result<S, Needle>
/** With a position, or a needle that is not one literal, the function narrows nothing. */
export declare function startsWith(needle: string, position?: number): (text: string) => boolean

/** @hidden */
export declare namespace startsWith {
  type Result<S extends string, Needle extends string> = Narrowed<S, `${Needle}${string}`>
}
