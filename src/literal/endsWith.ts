import type { Narrowed } from './internal/narrowed.js'
import type { SingleLiteral } from './internal/unions.js'

/**
 * Tells whether the text ends with the needle. If the needle is one literal, the function is a type
 * guard, which narrows the text in an `if` or in `filter`.
 *
 * @example
 * endsWith('px')('12px') // => true
 */
export declare function endsWith<Needle extends string>(
  needle: SingleLiteral<Needle>,
): <S extends string>(text: S) => text is endsWith.Result<S, Needle>
/** With a position, or a needle that is not one literal, the function narrows nothing. */
export declare function endsWith(needle: string, position?: number): (text: string) => boolean

/** @hidden */
export declare namespace endsWith {
  type Result<S extends string, Needle extends string> = Narrowed<S, `${string}${Needle}`>
}
