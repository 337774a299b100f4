import { resultFor } from '../core/read/order.js'
import { pointAt, widthOf } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { stringOfPoint } from '../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'
import { escapePoints } from '../core/write/escape.js'
import { NFKC, toForm } from '../normalize/door/forms.js'
import { FOLD, mapCase } from './door/mapping.js'
import { isDefaultIgnorable } from './tables/defaultIgnorable.js'

const NAME = 'nfkcCaseFold'

/** The NFKC_Casefold property, derived as the standard derives it: by repeating until stable. */
const derive = (char: string): string | undefined => {
  let result = char
  for (let last; result !== last;) {
    last = result
    const folded = mapCase(NAME, FOLD, toForm(NAME, NFKC, result))
    result = toForm(
      NAME,
      NFKC,
      escapePoints(NAME, folded, part => (isDefaultIgnorable(part) ? '' : undefined)),
    )
  }
  return result === char ? undefined : result
}

// A closure, so that its tables are constants to the compiler.
const createMapper = () => {
  /** A bit for each code point, set once it is known to stay. */
  const staying = new Int32Array(0x110000 / 32)
  /** What the others become. Unicode has only some 10,000 of them, which bounds this. */
  const mappings = new Map<number, string>()

  const learn = (codePoint: number): string | undefined => {
    const mapping = derive(stringOfPoint(codePoint))
    if (mapping === undefined) staying[codePoint >> 5] |= 1 << (codePoint & 31)
    else mappings.set(codePoint, mapping)
    return mapping
  }

  return (text: TextLike): TextLike => {
    const edits = startEdits(NAME, text)
    for (let index = 0, next, { length } = text; index < length; index = next) {
      const codePoint = pointAt(text, index)
      next = index + widthOf(codePoint)
      if (staying[codePoint >> 5] & (1 << (codePoint & 31))) continue
      const mapping = mappings.get(codePoint) ?? learn(codePoint)
      if (mapping !== undefined) splice(edits, index, next, mapping)
    }
    return finishEdits(edits)
  }
}

let mapEach: ReturnType<typeof createMapper> | undefined

/**
 * Makes a key for user names and other identifiers. The key ignores case, character width,
 * ligatures and invisible characters. This is Unicode's toNFKC_Casefold. O(n).
 *
 * The key keeps control characters, which `stripInvisible` removes. It does not catch look-alikes
 * from other scripts, such as a Cyrillic а in place of a Latin a.
 *
 * @example
 * nfkcCaseFold('Ａd\u200Bmin™') // => 'admintm'
 */
export const nfkcCaseFold = <T extends TextLike>(text: T): Like<T> =>
  resultFor(text, toForm(NAME, NFKC, (mapEach ||= createMapper())(text)))
