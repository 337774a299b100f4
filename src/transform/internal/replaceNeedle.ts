import { resultFor } from '../../core/read/order.js'
import { checkStillWhole } from '../../core/read/pieces.js'
import { like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { forwardFinder } from '../../search/internal/exact/exact.js'

/** Prepares, for one text, the function that gives the replacement of the match at an index. */
export type Substitution = (text: TextLike) => (index: number) => string

/** Replaces the first occurrence of a needle, or each. */
export const replaceNeedle = (
  name: string,
  needle: string,
  substitution: Substitution,
  all: boolean,
) => {
  const find = forwardFinder(needle)
  return <T extends TextLike>(text: T): Like<T> => {
    const edits = startEdits(name, text)
    const { length } = text
    let index = find(text, 0)
    if (index < 0) return like(text)
    const replacementAt = substitution(text)
    do {
      const replacement = replacementAt(index)
      checkStillWhole(name, text, length)
      splice(edits, index, index + needle.length, replacement)
      index += needle.length || 1
    } while (all && index <= length && (index = find(text, index)) >= 0)
    return resultFor(text, finishEdits(edits))
  }
}

export const constantly = (replacement: string): Substitution => {
  const replacementAt = (): string => replacement
  return () => replacementAt
}
