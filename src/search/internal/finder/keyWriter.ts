// `searchKey` makes the same key as `keyOfNeedle`, in bounded memory and a block at a time. That
// takes code which a search should not have to carry.

import { Language } from '../../../case/door/language.js'
import { codeAt, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { type Edits, finishEdits, splice, startEdits } from '../../../core/write/edits.js'
import { createScratch, unload } from '../../../core/write/scratch.js'
import { isSyllable, putJamo } from '../../../normalize/door/hangul.js'
import { endOfGrapheme, type Keyer, keyerFor, keyOf, leadOf } from './keys.js'
import { beginsWithStarter, firstUnitOf, isBareNonSpace, isBareStarter } from './leads.js'
import type { Settings } from './options.js'

const NAME = 'searchKey'
const SPACE = 0x20

const enum Block {
  Size = 4096,
  LongestEasyKey = 3,
}

/** Between two starters, a key can be cut even inside a grapheme. Elsewhere the grapheme counts. */
const endOfPiece = (keyer: Keyer, text: TextLike, start: number): number => {
  const lead = leadOf(NAME, keyer, unitAt(text, start))
  const end = start + 1
  return end === text.length ||
    (beginsWithStarter(lead) && beginsWithStarter(leadOf(NAME, keyer, unitAt(text, end))))
    ? end
    : endOfGrapheme(text, start, text.length)
}

// A closure, as a kernel is. It has an array of its own, since learning a key uses the shared one.
const createWriter = () => {
  const scratch = createScratch(Block.Size)
  const block = scratch.units
  let filled = 0
  let isAfterSpace = false

  /** Writes Hangul syllables, and known code units whose key is one code unit, while there is room. */
  const putEasy = (leads: Int32Array, text: TextLike, index: number): number => {
    const { length } = text
    let place = filled
    let wasSpace = isAfterSpace
    for (
      let unit = unitAt(text, index);
      index < length && place <= Block.Size - Block.LongestEasyKey;
      index++
    ) {
      const lead = leads[unit]
      const next = index + 1 < length ? unitAt(text, index + 1) : SPACE
      if (!beginsWithStarter(leads[next]) && index + 1 < length) break
      if (isBareStarter(lead)) {
        const isSpace = !isBareNonSpace(lead)
        if (!(wasSpace && isSpace)) block[place++] = firstUnitOf(lead)
        wasSpace = isSpace
      } else if (isSyllable(unit)) {
        place = putJamo(block, place, unit)
        wasSpace = false
      } else break
      unit = next
    }
    filled = place
    isAfterSpace = wasSpace
    return index
  }

  const takeBlock = (): string => {
    const written = unload('', scratch, filled)
    filled = 0
    return written
  }

  /** The first block replaces the whole text, and the others follow it. */
  const flush = (edits: Edits<TextLike>): void =>
    splice(edits, edits.read, edits.text.length, takeBlock())

  const putKey = (edits: Edits<TextLike>, key: string, loose: boolean): void => {
    for (let place = 0; place < key.length; place++) {
      const unit = codeAt(key, place)
      const isSpace = loose && unit === SPACE
      if (filled === Block.Size) flush(edits)
      if (!(isAfterSpace && isSpace)) block[filled++] = unit
      isAfterSpace = isSpace
    }
  }

  return (keyer: Keyer, text: TextLike): TextLike => {
    const edits = startEdits(NAME, text)
    filled = 0
    isAfterSpace = false
    for (let start = 0, end, { length } = text; start < length; start = end) {
      end = putEasy(keyer.leads, text, start)
      if (end > start) continue
      end = endOfPiece(keyer, text, start)
      putKey(edits, keyOf(NAME, keyer, text, start, end), keyer.settings.loose)
    }
    if (edits.read === 0) return takeBlock()
    flush(edits)
    return finishEdits(edits)
  }
}

let writer: ReturnType<typeof createWriter> | undefined

/** What makes a loose key more than lower case, with a space for each line feed. */
const NOT_PLAIN = /[^\n -_a-~]|[\n ]{2}/

/** Longer text goes to the writer, since the host's `replace` keeps a list of all its matches. */
const isPlainAscii = (text: TextLike): text is string =>
  typeof text === 'string' && text.length <= Block.Size && !NOT_PLAIN.test(text)

/** The key of a text, as a string or a view. */
export const writeKey = (settings: Settings, text: TextLike): TextLike => {
  const { loose, ignoreCase, language } = settings
  if (loose && ignoreCase && language === Language.Other && isPlainAscii(text))
    return (text.indexOf('\n') < 0 ? text : text.replace(/\n/g, ' ')).toLowerCase()
  return (writer ??= createWriter())(keyerFor(settings), text)
}
