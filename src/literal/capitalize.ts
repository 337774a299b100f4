import type { IsPlain, Run, Separator } from './internal/ascii.js'

/** Punctuation before the first letter or digit is skipped. */
type Capitalized<Text extends string> = Text extends `${Run<Text, Separator>}${infer Rest}`
  ? `${Run<Text, Separator>}${Capitalize<Rest>}`
  : never

/**
 * Makes the first letter a capital, and lowercases the rest. The type is exact for an ASCII literal
 * of up to 100 characters.
 *
 * @example
 * capitalize('(NEW) ITEM') // => '(New) item'
 */
export declare function capitalize<S extends string>(text: S): capitalize.Result<S>

/** @hidden */
export declare namespace capitalize {
  type Result<S extends string> = S extends unknown
    ? IsPlain<S> extends true
      ? Capitalized<Lowercase<`${S}`>>
      : string
    : never
}
