// A slow search that is plainly right, built on the natives and on other public functions.
import { caseFold, deburr, graphemes, stripAccents } from 'ponystring'
import { completionsOf } from './keyboard.js'

const digitOf = digit => {
  let first = digit.codePointAt(0)
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--
  return (digit.codePointAt(0) - first) % 10
}

const loosen = text =>
  text
    .replace(/[\p{Default_Ignorable_Code_Point}\u0640]/gu, '')
    .replace(/\p{White_Space}/gu, ' ')
    .replace(/\p{Dash}/gu, '-')
    .replace(/['`´ʹʻʼʽ׳‘’‚‛′‹›＇Ꞌꞌ]/g, "'")
    .replace(/[«»ʺˮ״“”„‟″〝〞〟＂]/g, '"')
    .replace(/\p{Nd}/gu, digitOf)
    .replace(/(?<=\u0627\p{Mn}*)[\u0653-\u0655]/gu, '')
    .replace(/[\u0671-\u0673]/g, '\u0627')
    .replaceAll('\u0643', '\u06A9')
    .replaceAll('\u064A', '\u06CC')
    .replace(/[ァ-ヶヽ]/g, kana => String.fromCharCode(kana.charCodeAt(0) - 0x60))

export const keyOf = (
  piece,
  { loose, ignoreCase = loose, ignoreAccents = loose, compatibility = loose },
) => {
  const form = compatibility ? 'NFKD' : 'NFD'
  let key = (loose ? loosen(loosen(piece.normalize('NFD')).normalize(form)) : piece).normalize(form)
  if (ignoreAccents) key = stripAccents(key).normalize(form)
  if (loose) key = key.replace(/(?![øłđħØŁĐĦ])\p{Script=Latin}/gu, deburr)
  return ignoreCase ? caseFold(key).normalize(form) : key
}

export const piecesOf = text =>
  [...graphemes(text)].flatMap(piece => (piece === '\r\n' ? ['\r', '\n'] : piece))

const joined = (keys, { loose }) => (loose ? keys.join('').replace(/ +/g, ' ') : keys.join(''))

export const slowKey = (text, options) =>
  joined(
    piecesOf(text).map(piece => keyOf(piece, options)),
    options,
  )

const TRANSPARENT =
  /(?!\u200B)[\p{M}\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}\u0640\u0E33]/gu
export const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u

/** Whether a range begins a word, and whether it ends one. */
export const edgesOf = (text, { start, end }) => {
  const [before, inside, after] = [
    text.slice(0, start),
    text.slice(start, end),
    text.slice(end),
  ].map(part => [...part.replace(TRANSPARENT, '')])
  const touches = (outer = '', inner = '') =>
    /[\p{L}\p{N}]/u.test(outer) && !UNSPACED.test(outer + inner)
  return [!touches(before.at(-1), inside[0]), !touches(after[0], inside.at(-1))]
}

/** Tries every range of whole graphemes, from the left and shortest first. */
export const slowFindAll = (needle, text, options) => {
  const { loose, partial = loose, wholeWord } = options
  const sought = slowKey(needle, options)
  if (!sought.replace(wholeWord ? TRANSPARENT : '', '')) return []
  const pieces = piecesOf(text)
  const keys = pieces.map(piece => keyOf(piece, options))
  const keyOfRange = (first, end) => joined(keys.slice(first, end), options)
  const offsetOf = count => pieces.slice(0, count).join('').length
  const ranges = []
  for (let first = 0; first < pieces.length; first++) {
    const isInsideRun =
      loose && keys[first][0] === ' ' && keys.slice(0, first).findLast(Boolean)?.endsWith(' ')
    if (!keys[first] || isInsideRun) continue
    let end = first + 1
    while (keyOfRange(first, end).length < sought.length && end < pieces.length) end++
    const key = keyOfRange(first, end)
    const isBegun = completionsOf(sought).some(whole => key.startsWith(whole))
    if (!(partial && !wholeWord ? isBegun : key === sought)) continue
    for (let next = end; loose && sought.endsWith(' ') && /^ ?$/.test(keys[next]); next++)
      if (keys[next]) end = next + 1
    if (wholeWord && edgesOf(text, { start: offsetOf(first), end: offsetOf(end) }).includes(false))
      continue
    ranges.push({ start: offsetOf(first), end: offsetOf(end) })
    first = end - 1
  }
  return ranges
}
