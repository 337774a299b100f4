import type { TextLike } from '../core/types.js'

/**
 * A function that returns the replacement for a match. As in `String#replace`, it gets the matched string, each capture,
 * the offset, the whole text as a string, and the named groups if there are any.
 *
 * Its parameters are typed as strings unless you annotate them: `(matched: string, offset: number) => …`.
 */
export type Replacer<Rest extends unknown[] = string[]> = (
  matched: string,
  ...rest: Rest
) => TextLike | number

/** An object that does its own replacing, as `String#replace` allows. */
export interface ReplacePattern {
  [Symbol.replace](text: string, replacement: never): string
}

/** An object that does its own splitting, as `String#split` allows. */
export interface Splitter {
  [Symbol.split](text: string, limit?: number): string[]
}
