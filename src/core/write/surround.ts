import { checkLength } from '../check/checks.js'
import { like } from '../read/read.js'
import type { Like, TextLike } from '../types.js'
import { concatenate } from './concatenate.js'

/** The text between two strings. */
export const surround = <T extends TextLike>(
  name: string,
  head: string,
  text: T,
  tail: string,
): Like<T> => {
  if (typeof text !== 'string')
    return head || tail ? concatenate(name, text, [head, text, tail]) : like(text)
  checkLength(name, head.length + text.length + tail.length)
  return like(head + text + tail)
}
