// The character reference states of the HTML tokenizer.
import { isAlphanumeric } from '../../../core/read/digits.js'
import { peek, unitAt } from '../../../core/read/read.js'
import type { Like, TextLike } from '../../../core/types.js'
import { finishEdits, splice, startEdits } from '../../../core/write/edits.js'
import { nextUnit } from '../../../core/write/escape.js'
import { edgeSlot, Entity, unpackEntityTrie } from './entityTrie.js'
import { Ascii, readNumeric, reference } from './numeric.js'

// A closure, so that the trie is a constant to the compiler, as a kernel's tables are.
const createNameReader = () => {
  const { edges, endings, meanings } = unpackEntityTrie()

  /** What the longest name at `index` stands for, or an empty string. */
  return (text: TextLike, index: number, length: number, isAttribute: boolean): string => {
    let ending = 0
    for (let node: number = Entity.Root; index < length;) {
      const unit = unitAt(text, index++)
      node = edgeSlot(edges, node, unit)
      if (node < 0) break
      if (endings[node] === 0) continue
      ending = endings[node]
      reference.end = index
      if (unit === Ascii.Semicolon) return meanings[ending]
    }
    // In an attribute, `?a&copy=1` is a query string and not a copyright sign.
    const next = isAttribute && ending !== 0 ? peek(text, reference.end) : -1
    return next === Ascii.Equals || isAlphanumeric(next) ? '' : meanings[ending]
  }
}

let readName: ReturnType<typeof createNameReader> | undefined

const readReference = (
  text: TextLike,
  index: number,
  length: number,
  isAttribute: boolean,
): string => {
  const first = unitAt(text, index)
  if (first === Ascii.NumberSign) return readNumeric(text, index + 1, length)
  // Escaped markup is nearly all `&lt;` and `&gt;`, which need no table.
  const isBracket =
    (first === Ascii.SmallL || first === Ascii.SmallG) &&
    index + 2 < length &&
    unitAt(text, index + 1) === Ascii.SmallT &&
    unitAt(text, index + 2) === Ascii.Semicolon
  if (!isBracket) return (readName ??= createNameReader())(text, index, length, isAttribute)
  reference.end = index + 3
  return first === Ascii.SmallL ? '<' : '>'
}

export const decodeReferences = <T extends TextLike>(
  name: string,
  text: T,
  isAttribute: boolean,
): Like<T> => {
  const edits = startEdits(name, text)
  for (let start = 0, { length } = text; start + 1 < length;) {
    // References often come back to back, and then the search is not worth its call.
    if (unitAt(text, start) !== Ascii.Ampersand) start = nextUnit(text, '&', start)
    if (start < 0 || start + 1 === length) break
    const meaning = readReference(text, start + 1, length, isAttribute)
    if (meaning !== '') splice(edits, start, reference.end, meaning)
    start = meaning === '' ? start + 1 : reference.end
  }
  return finishEdits(edits)
}
