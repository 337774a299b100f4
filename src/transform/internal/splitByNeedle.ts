import { checkPieces, checkText, Limit } from '../../core/check/checks.js'
import { cut } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { forwardFinder, Needle } from '../../search/internal/exact/exact.js'

export type Split = <T extends TextLike>(text: T) => Like<T>[]

/** What becomes of the text after the last piece that the limit allows. */
export const enum Rest {
  Dropped,
  InLastPiece,
}

/** Splits into at most `limit` pieces. An empty needle stands between every two code units. */
export const splitByNeedle = (name: string, needle: string, limit: number, rest: Rest): Split => {
  const find = forwardFinder(needle)
  const isForHost = rest === Rest.Dropped && needle.length <= Needle.Short
  const eachPiece = (text: TextLike, visit: (start: number, end: number) => void): void => {
    const lastStart = needle ? text.length : text.length - 1
    for (let start = 0, count = 0; count < limit && start <= lastStart;) {
      checkPieces(name, ++count)
      if (rest === Rest.InLastPiece && count === limit) return visit(start, text.length)
      const found = needle ? find(text, start) : start + 1
      const end = found < 0 ? text.length : found
      visit(start, end)
      start = end + needle.length
    }
  }
  return <T extends TextLike>(text: T) => {
    // Counting first refuses too many pieces before any is made.
    if (checkText(name, text).length >= Limit.Pieces) eachPiece(text, () => {})
    if (typeof text === 'string' && isForHost) return text.split(needle, limit) as Like<T>[]
    const pieces: Like<T>[] = []
    eachPiece(text, (start, end) => pieces.push(cut(text, start, end)))
    return pieces
  }
}
