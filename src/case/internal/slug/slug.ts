import { resultFor } from '../../../core/read/order.js'
import { stepCodePoint } from '../../../core/read/pieces.js'
import type { Like, TextLike } from '../../../core/types.js'
import { checkedString } from '../../../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../../../core/write/edits.js'
import { SlugKind } from '../../tables/slugKinds.js'
import { fold } from './fold.js'
import { kindAt } from './kinds.js'
import type { Spell } from './spellings.js'

export interface SlugRules {
  readonly separator: string
  readonly spell?: Spell
  readonly maxLength: number
}

const isInWord = (kind: SlugKind): boolean => kind === SlugKind.Letter || kind === SlugKind.Digit

/** The first letter or digit from `index`, or the end of the text. */
const startOfWord = (text: string, index: number): number => {
  while (index < text.length && !isInWord(kindAt(text, index)))
    index = stepCodePoint(text, index, text.length)
  return index
}

/** The end of a digit, or of a letter with its marks. For anything else, `start`. */
const endOfCharacter = (text: string, start: number): number => {
  const kind = kindAt(text, start)
  if (!isInWord(kind)) return start
  let end = stepCodePoint(text, start, text.length)
  while (kind === SlugKind.Letter && kindAt(text, end) === SlugKind.Mark)
    end = stepCodePoint(text, end, text.length)
  return end
}

/** The end of the word from `start`, or of as much of it as ends by `limit`. */
const endOfWord = (text: string, start: number, limit: number): number => {
  for (let end = start; ;) {
    const next = endOfCharacter(text, end)
    if (next === end || next > limit) return end
    end = next
  }
}

const joinWords = (name: string, text: string, { separator, maxLength }: SlugRules): string => {
  const edits = startEdits(name, text)
  for (
    let start = startOfWord(text, 0);
    start < text.length;
    start = startOfWord(text, edits.read)
  ) {
    const isFirst = edits.written === 0
    const gap = isFirst ? '' : separator
    const end = endOfWord(text, start, Infinity)
    if (edits.written + gap.length + end - start > maxLength) {
      if (isFirst) return text.slice(start, endOfWord(text, start, start + maxLength))
      break
    }
    splice(edits, edits.read, end, gap + text.slice(start, end))
  }
  splice(edits, edits.read, text.length, '')
  return finishEdits(edits)
}

export const slugOf = <T extends TextLike>(name: string, text: T, rules: SlugRules): Like<T> =>
  resultFor(text, joinWords(name, fold(name, checkedString(name, text), rules.spell), rules))
