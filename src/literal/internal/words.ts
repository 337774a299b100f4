// The words of an identifier in ASCII. These are the rules of `wordsOfIdentifier` in
// case/internal/identifier.ts, and the two must change together: test/literal/proof.js compares them.

import type { Digit, Lower, Run, Separator, Upper } from './ascii.js'

type BeginsWith<Text, Class> = Text extends `${infer First}${string}`
  ? First extends Class
    ? true
    : false
  : false

type Ordinal = '1st' | '2nd' | '3rd' | `${Exclude<Digit, '1' | '2' | '3'>}th`

/** What may not follow an ordinal: a digit, or a letter in the ordinal's case. */
type Spoiler<Found> = Digit | (Found extends Ordinal ? Lower : Upper)

/** `ORDINAL`: the last digit of an ordinal and its ending, if the text begins with them. */
type OrdinalAt<Text> = Text extends `${Ordinal | Uppercase<Ordinal>}${infer Rest}`
  ? Text extends `${infer A}${infer B}${infer C}${string}`
    ? BeginsWith<Rest, Spoiler<`${A}${B}${C}`>> extends true
      ? ''
      : `${A}${B}${C}`
    : ''
  : ''

/** A run of digits, with its ending if it is an ordinal. */
type Numeral<Text, Found extends string = ''> =
  OrdinalAt<Text> extends ''
    ? Text extends `${infer First extends Digit}${infer Rest}`
      ? Numeral<Rest, `${Found}${First}`>
      : Found
    : `${Found}${OrdinalAt<Text>}`

/** A run of capitals. The last one begins the next word if a small letter follows, as in XMLHttp. */
type Acronym<
  Text,
  Found extends string = '',
> = Text extends `${infer First extends Upper}${infer Rest}`
  ? BeginsWith<Rest, Lower> extends true
    ? Found
    : Acronym<Rest, `${Found}${First}`>
  : Found

/** `endOfWord`: the word that begins with this letter or digit. */
type WordAt<First extends string, Rest extends string> = First extends Digit
  ? Numeral<`${First}${Rest}`>
  : First extends Lower
    ? Run<Rest, Lower, First>
    : BeginsWith<Rest, Lower> extends true
      ? Run<Rest, Lower, First>
      : Acronym<Rest, First>

/** `vanishes`: an apostrophe does not part words. */
type WithoutApostrophes<Text> = Text extends `${infer Before}'${infer After}`
  ? WithoutApostrophes<`${Before}${After}`>
  : Text

type WordsIn<Text, Found extends string[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends Separator
    ? WordsIn<Rest, Found>
    : Text extends `${WordAt<First, Rest>}${infer After}`
      ? WordsIn<After, [...Found, WordAt<First, Rest>]>
      : never
  : Found

/** The words of a text for which `IsPlain` holds. */
export type Words<S extends string> = WordsIn<WithoutApostrophes<S>>
