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
): <S extends string>(text: S) => text is S & `${Needle}${string}`
/** With a position, or a needle that is not one literal, the function narrows nothing. */
export declare function startsWith(needle: string, position?: number): (text: string) => boolean
