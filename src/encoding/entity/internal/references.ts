// The character reference states of the HTML tokenizer.
import { digitValue, isAlphanumeric } from '../../../core/read/digits.js'
import { isSurrogate, peek, unitAt } from '../../../core/read/read.js'
import type { Like, TextLike } from '../../../core/types.js'
import { stringOfPoint } from '../../../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../../../core/write/edits.js'
import { nextUnit } from '../../../core/write/escape.js'
import { fromWindows1252 } from '../../charset/internal/windows1252.js'
import { edgeSlot, Entity, unpackEntityTrie } from './entityTrie.js'

const enum Ascii {
  NumberSign = 0x23,
  Ampersand = 0x26,
  Semicolon = 0x3b,
  Equals = 0x3d,
  SmallG = 0x67,
  SmallL = 0x6c,
  SmallT = 0x74,
  SmallX = 0x78,
}

/** Where the reference that was last read ends. Returning a pair would allocate one for each. */
let end = 0

/** What the numeric reference whose `#` is before `index` stands for, or an empty string. */
const readNumeric = (text: TextLike, index: number, length: number): string => {
  const radix = index < length && (unitAt(text, index) | 0x20) === Ascii.SmallX ? 16 : 10
  const first = radix === 16 ? ++index : index
  let value = 0
  let unit = 0
  for (
    let digit;
    index < length && (digit = digitValue((unit = unitAt(text, index)))) < radix;
    index++
  ) {
    if (value < 0x110000) value = value * radix + digit
  }
  if (index === first) return ''
  end = unit === Ascii.Semicolon ? index + 1 : index
  return value > 0 && value <= 0x10ffff && !isSurrogate(value)
    ? stringOfPoint(fromWindows1252(value))
    : '\uFFFD'
}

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
      end = index
      if (unit === Ascii.Semicolon) return meanings[ending]
    }
    // In an attribute, `?a&copy=1` is a query string and not a copyright sign.
    const next = isAttribute && ending !== 0 ? peek(text, end) : -1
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
  end = index + 3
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
    if (meaning === '') start++
    else splice(edits, start, (start = end), meaning)
  }
  return finishEdits(edits)
}
