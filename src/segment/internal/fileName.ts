import { cut, isSurrogate, like, peek, pointAt, unitAt, widthOf } from '../../core/read/read.js'
import { isSpace, skipSpace } from '../../core/read/space.js'
import { utf8Size } from '../../core/read/utf8Width.js'
import type { Like, TextLike } from '../../core/types.js'
import { asKindOf, asString, stringOfPoint } from '../../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { stripInvisible } from '../stripInvisible.js'
import { graphemeStep } from './graphemeMachine.js'

/** In bytes of UTF-8. */
export const enum Longest {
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

const replaceForbidden = (name: string, text: TextLike): TextLike => {
  const edits = startEdits(name, text)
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

/**
 * Where the extension begins, with its dot and any `.tar` before it. It must leave one of `maxBytes`
 * for the stem. If it is missing or too long to keep, the end.
 */
const startOfExtension = (text: TextLike, maxBytes: number): number => {
  const { length } = text
  const fits = (start: number): boolean => start > 0 && utf8Size(text, start, length) < maxBytes
  let dot = length - 1
  while (dot > 0 && unitAt(text, dot) !== Unit.Dot) dot--
  if (!fits(dot) || utf8Size(text, dot + 1, length) > Longest.Extension) return length
  const tar = dot - '.tar'.length
  return fits(tar) && /^\.tar$/i.test(asString(cut(text, tar, dot))) ? tar : dot
}

/** An empty stem becomes `_`, since an extension alone would name a hidden file. */
const shorten = (text: TextLike, maxBytes: number): string => {
  const extension = startOfExtension(text, maxBytes)
  const step = graphemeStep()
  let room = maxBytes - utf8Size(text, extension, text.length)
  let kept = 0
  while (kept < extension) {
    const end = step(text, kept, extension)
    room -= utf8Size(text, kept, end)
    if (room < 0) break
    kept = end
  }
  return (asString(cut(text, 0, kept)) || '_') + asString(cut(text, extension, text.length))
}

const repair = (text: TextLike, maxBytes: number): string => {
  const short = shorten(trimEnds(stripInvisible(text)), maxBytes)
  return DEVICE.test(short) ? shorten(short, maxBytes - 1).replace(DEVICE, '$&_') : short
}

/** The text as a safe file name of at most `maxBytes`. `name` is the function's, for errors. */
export const fileNameOf = <T extends TextLike>(
  name: string,
  text: T,
  maxBytes: number,
): Like<T> => {
  let safe = repair(replaceForbidden(name, text), maxBytes)
  // A cut can leave a space or a joiner at the end.
  for (let next; (next = repair(safe, maxBytes)) !== safe;) safe = next
  return safe.length === text.length && safe === asString(text) ? like(text) : asKindOf(text, safe)
}
