import { cut, like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'

/** The code unit at an index that is in range, as text. Indexing a string is quicker than slicing it. */
export const cutUnit = <T extends TextLike>(text: T, index: number): Like<T> =>
  typeof text === 'string' ? like(text[index]) : cut(text, index, index + 1)
