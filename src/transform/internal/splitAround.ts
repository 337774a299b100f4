import { cut } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'

/** The text on both sides of a match of this length, or `undefined` if its index is -1. */
export const splitAround = <T extends TextLike>(
  text: T,
  index: number,
  length: number,
): [Like<T>, Like<T>] | undefined =>
  index < 0 ? undefined : [cut(text, 0, index), cut(text, index + length, text.length)]
