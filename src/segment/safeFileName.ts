import { cut, isSurrogate, like, peek, pointAt, unitAt, widthOf } from '../core/read/read.js'
import { isSpace, skipSpace } from '../core/read/space.js'
import { utf8Size } from '../core/read/utf8Width.js'
import type { Like, TextLike } from '../core/types.js'
import { asKindOf, asString, stringOfPoint } from '../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'
import { graphemeStep } from './internal/graphemeMachine.js'
import { stripInvisible } from './stripInvisible.js'

/** In bytes of UTF-8. */
const enum Longest {
  Name = 255,
  Extension = 16,
}

const enum Unit {
  LineFeed = 0x0a,
  Return = 0x0d,
  Dot = 0x2e,
}

const RESERVED = '<>:"/\\|?*'
/** The controls and line ends that `stripInvisible` leaves. */
const BREAKS = '\t\n\v\f\r\x85\u2028\u2029'
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d\xB9\xB2\xB3])(?= *(?:\.|$))/i

const replaceForbidden = (text: TextLike): TextLike => {
  const edits = startEdits('safeFileName', text)
  for (let start = 0, end, { length } = text; start < length; start = end) {
    const codePoint = pointAt(text, start)
    const character = stringOfPoint(codePoint)
    end = start + widthOf(codePoint)
    if (codePoint === Unit.Return && peek(text, end) === Unit.LineFeed) end++
    if (isSurrogate(codePoint) || RESERVED.indexOf(character) >= 0) splice(edits, start, end, '_')
    else if (BREAKS.indexOf(character) >= 0) splice(edits, start, end, ' ')
  }
  return finishEdits(edits)
}

const trimEnds = (text: TextLike): TextLike => {
  let end = text.length
  while (end > 0 && (unitAt(text, end - 1) === Unit.Dot || isSpace(unitAt(text, end - 1)))) end--
  return cut(text, skipSpace(text, 0, end), end)
}

/** Where the extension begins, with its dot. If it is missing or too long to keep, the end. */
const startOfExtension = (text: TextLike): number => {
  const { length } = text
  let dot = length - 1
  while (dot > 0 && unitAt(text, dot) !== Unit.Dot) dot--
  return dot > 0 && utf8Size(text, dot + 1, length) <= Longest.Extension ? dot : length
}

/** An empty stem becomes `_`, since an extension alone would name a hidden file. */
const shorten = (text: TextLike): string => {
  const extension = startOfExtension(text)
  const step = graphemeStep()
  let room = Longest.Name - utf8Size(text, extension, text.length)
  let kept = 0
  while (kept < extension) {
    const end = step(text, kept, extension)
    room -= utf8Size(text, kept, end)
    if (room < 0) break
    kept = end
  }
  return (asString(cut(text, 0, kept)) || '_') + asString(cut(text, extension, text.length))
}

const repair = (text: TextLike): string =>
  shorten(trimEnds(stripInvisible(text))).replace(DEVICE, '$&_')

/**
 * Sanitizes a file name, such as that of an upload. The result is one name that Windows, macOS and
 * Linux all accept. It is never a path, so it allows no path traversal. A good name is returned as
 * is, in any script, and a second call changes nothing. O(n).
 *
 * - What `stripInvisible` removes is removed. A tab or a line end becomes a space.
 * - Each of `< > : " / \ | ? *` and each lone surrogate becomes `_`.
 * - Whitespace is removed from both ends, and dots from the end.
 * - A Windows device name before the first dot gets a `_` after it. These are CON, PRN, AUX, NUL,
 *   CONIN$, CONOUT$, and COM or LPT with a digit or ¹ ² ³, in any case and also with spaces after them.
 * - A long name is cut between graphemes to 255 bytes of UTF-8. It keeps an extension that has up to
 *   16 bytes after the dot.
 * - If nothing is left, the name is `_`.
 *
 * It does not normalize: call `nfc` first if you want that. It does not make names unique, so two
 * uploads can get the same name. It does not judge the extension, and keeps `.exe` and `.htaccess`.
 * Check the extension of the result, since cleaning can change it.
 *
 * @example
 * safeFileName('../../etc/passwd') // => '.._.._etc_passwd'
 * safeFileName('Q3: why?.pdf ') // => 'Q3_ why_.pdf'
 * safeFileName('aux.txt') // => 'aux_.txt'
 * safeFileName('été 東京.pdf') // => 'été 東京.pdf'
 */
export const safeFileName = <T extends TextLike>(text: T): Like<T> => {
  let name = repair(replaceForbidden(text))
  // A cut can leave a space or a joiner at the end, and a device's `_` can make the name too long.
  for (let next; (next = repair(name)) !== name;) name = next
  return name.length === text.length && name === asString(text) ? like(text) : asKindOf(text, name)
}
