// The compiler maps case by its own engine's Unicode data, so the types vouch for ASCII alone.

import type { IsShortLiteral } from './literals.js'

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found

export type Lower = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>
export type Upper = Uppercase<Lower>
export type Digit = CharactersOf<'0123456789'>
export type Separator = CharactersOf<'\t\n\v\f\r !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'>

/** The characters of this class that the text begins with. */
export type Run<Text, Class, Found extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends Class
    ? Run<Rest, Class, `${Found}${First}`>
    : Found
  : Found

type Ascii = Lower | Upper | Digit | Separator

type IsAscii<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends Ascii
    ? IsAscii<Rest>
    : false
  : true

/** Whether this is a short literal of printable ASCII and ASCII's whitespace. */
export type IsPlain<S extends string> = IsShortLiteral<S> extends true ? IsAscii<S> : false
