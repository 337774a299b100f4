import { cut, pointAt, pointBefore, widthOf } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'
import { hasTrait, shapingPartOf } from './internal/shaping.js'
import { Trait } from './tables/shapingTraits.js'

/** Stands for what lies before the start of the text, and after its end. */
const SPACE = 0x20

const isInvisible = (codePoint: number): boolean =>
  (codePoint < SPACE || codePoint > 0x7e) && hasTrait(codePoint, Trait.Invisible)

/** The end of the run of visible, or of invisible, characters from `index`. */
const endOfRun = (text: TextLike, index: number, invisible: boolean): number => {
  for (const { length } = text; index < length;) {
    const codePoint = pointAt(text, index)
    if (isInvisible(codePoint) !== invisible) break
    index += widthOf(codePoint)
  }
  return index
}

/**
 * Removes the characters that nobody can see: zero-width spaces, soft hyphens, direction marks,
 * fillers and Unicode's other default-ignorable characters, blank Braille cells, and control
 * characters that are not whitespace. Use it to clean a name before you store it. A second call
 * changes nothing. O(n).
 *
 * An invisible character stays if it shapes the visible text:
 *
 * - the joiners, variation selectors and flag tags of an emoji;
 * - one joiner or non-joiner between two letters of a script that uses them, such as Persian or
 *   Devanagari, or after a virama; and a joiner that gives a word's last letter its joined form;
 * - one variation selector after an ideograph or a Mongolian letter, and the Mongolian vowel
 *   separator inside a word;
 * - one combining grapheme joiner (U+034F) between two marks, unless another joiner stays there. It
 *   keeps normalization from swapping the marks, such as two Hebrew vowels;
 * - the blank cells (U+2800) in a run of Braille that has dots.
 *
 * One invisible character also stays between two lone surrogates that would otherwise form a pair.
 *
 * @example
 * stripInvisible('Ri\u200Bver\0') // => 'River'
 * stripInvisible('👩\u200D🚀\u202E') // => '👩\u200D🚀'
 * stripInvisible('admin\u2800') // => 'admin'
 * stripInvisible('می\u200Cروم') // => 'می\u200Cروم'
 */
export const stripInvisible = <T extends TextLike>(text: T): Like<T> => {
  const edits = startEdits('stripInvisible', text)
  const { length } = text
  for (
    let start = endOfRun(text, 0, false), end;
    start < length;
    start = endOfRun(text, end, false)
  ) {
    end = endOfRun(text, start, true)
    const kept = shapingPartOf(
      start > 0 ? pointBefore(text, start) : SPACE,
      asString(cut(text, start, end)),
      end < length ? pointAt(text, end) : SPACE,
    )
    if (kept.length < end - start) splice(edits, start, end, kept)
  }
  return finishEdits(edits)
}
