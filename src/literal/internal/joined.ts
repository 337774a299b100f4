import type { IsLiteral } from './literals.js'
import type { CanPair, IsFew } from './unions.js'

type Append<Head extends string, Tail extends string> =
  CanPair<Head, Tail> extends true ? `${Head}${Tail}` : string

/** An array, or a tuple with an optional or a rest element, never comes down to `[]`. */
type AppendEach<Done extends string, Pieces, Separator extends string> = Pieces extends readonly []
  ? Done
  : Pieces extends readonly [infer Piece extends string, ...infer Rest]
    ? AppendEach<Append<`${Done}${Separator}`, Piece>, Rest, Separator>
    : string

/** One member of a union of separators stands in all the places. */
type JoinedByEach<Pieces, Separator extends string> = Separator extends unknown
  ? Pieces extends readonly []
    ? ''
    : Pieces extends readonly [infer First extends string, ...infer Rest]
      ? AppendEach<Append<'', First>, Rest, Separator>
      : string
  : never

/** The compiler fails after 1,000 steps. */
type IsLong<Pieces> = '200' extends keyof Pieces ? true : false

/** The pieces with the separator between them, if they are a tuple of literals, or else `string`. */
export type Joined<Pieces, Separator extends string = ''> = Pieces extends unknown
  ? [IsLong<Pieces>, IsLiteral<Separator>, IsFew<Separator>] extends [false, true, true]
    ? JoinedByEach<Pieces, Separator>
    : string
  : never
