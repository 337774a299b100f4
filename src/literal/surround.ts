import type { Joined } from './internal/joined.js'

type Surrounded<S, Sides> = Sides extends [infer Both extends string]
  ? Joined<['', S, ''], Both>
  : Sides extends [infer Before, infer After]
    ? Joined<[Before, S, After]>
    : string

/**
 * Puts `before` in front of the text and `after` behind it. Without `after`, it puts `before` on
 * both sides. The type is exact if all are literals.
 *
 * @example
 * surround('(', ')')('a') // => '(a)'
 * surround('*')('a') // => '*a*'
 */
export declare function surround<Sides extends [before: string, after?: string | undefined]>(
  ...sides: Sides
): {
  <S extends string>(text: S): surround.Result<S, Sides>
  readonly '~given'?: Sides
}

/** @hidden */
export declare namespace surround {
  type Result<S extends string, Sides extends unknown[]> = [S, Sides[number]] extends [
    unknown,
    unknown,
  ]
    ? Surrounded<S, Sides>
    : never
}
