/** `isSpace` in core/read/space.ts. */
// prettier-ignore
type Space =
  | '\t' | '\n' | '\v' | '\f' | '\r' | ' ' | '\xA0' | '\u1680' | '\u2000' | '\u2001' | '\u2002'
  | '\u2003' | '\u2004' | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200A'
  | '\u2028' | '\u2029' | '\u202F' | '\u205F' | '\u3000' | '\uFEFF'

export type SkipSpace<Text extends string> = Text extends `${Space}${infer Rest}`
  ? SkipSpace<Rest>
  : Text

export type SkipSpaceBack<Text extends string> = Text extends `${infer Rest}${Space}`
  ? SkipSpaceBack<Rest>
  : Text
