import type { Splitter } from '../transform/types.js'
import type { IsPlain } from './internal/ascii.js'
import type { IsShortLiteral } from './internal/literals.js'
import type { CanPair } from './internal/unions.js'

type Characters<Text, Found extends string[] = []> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, [...Found, First]>
  : Found

type Pieces<
  Text,
  Separator extends string,
  Found extends string[] = [],
> = Text extends `${infer Piece}${Separator}${infer Rest}`
  ? Pieces<Rest, Separator, [...Found, Piece]>
  : [...Found, Text]

/** Compilers differ on whether an emoji is one character or two, so only ASCII is taken apart. */
type SplitEach<S extends string, Separator extends string> = S extends unknown
  ? Separator extends ''
    ? IsPlain<S> extends true
      ? Characters<S>
      : string[]
    : IsShortLiteral<S> extends true
      ? Pieces<`${S}`, Separator>
      : string[]
  : never

/**
 * What `split` gives for `S`. It is `string[]` unless both are literals, and `S` has at most 100
 * characters.
 */
export type Split<S extends string, Separator extends string> =
  CanPair<S, Separator> extends true ? SplitEach<S, Separator> : string[]

/**
 * Splits the text at each separator. For a literal of up to 100 characters, the type is a tuple of
 * the pieces. The empty separator gives a tuple only for ASCII.
 *
 * TypeScript does not see that `sort` or `pop` changes a tuple, so call them on a copy from
 * `slice()`.
 *
 * @example
 * split('.')('user.name') // => ['user', 'name']
 */
export declare function split<Separator extends string>(
  separator: Separator,
): {
  <S extends string>(text: S): Split<S, Separator>
  readonly '~given'?: [Separator]
}
/** With a RegExp or a limit, the type is `string[]`. */
export declare function split(
  separator: string | RegExp | Splitter | undefined,
  limit?: number,
): (text: string) => string[]
