// The two ways in which an identifier's words are put together again.

/** The words as they are, with a mark between them. */
export type Delimited<Words, Mark extends string, Done extends string = ''> = Words extends [
  infer Word extends string,
  ...infer Rest,
]
  ? Delimited<Rest, Mark, `${Done}${Mark}${Word}`>
  : Done extends `${Mark}${infer All}`
    ? All
    : ''

/** The words run together, each with one capital. */
export type Humped<Words, Done extends string = ''> = Words extends [
  infer Word extends string,
  ...infer Rest,
]
  ? Humped<Rest, `${Done}${Capitalize<Lowercase<Word>>}`>
  : Done
