// A slow search that is plainly right, built on the natives and on other public functions.
import { caseFold, deburr, graphemes, stripAccents } from 'ponystring'
import { carriedOver, completionsOf } from './keyboard.js'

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

const keyOf = (
  piece,
  { loose, ignoreCase = loose, ignoreAccents = loose, compatibility = loose },
) => {
  const form = compatibility ? 'NFKD' : 'NFD'
  let key = (loose ? loosen(loosen(piece.normalize('NFD')).normalize(form)) : piece).normalize(form)
  if (ignoreAccents) key = stripAccents(key).normalize(form)
  if (loose) key = key.replace(/(?![øłđħØŁĐĦ])\p{Script=Latin}/gu, deburr)
  return ignoreCase ? caseFold(key).normalize(form) : key
}

const piecesOf = text =>
  [...graphemes(text)].flatMap(piece => (piece === '\r\n' ? ['\r', '\n'] : piece))

const joined = (keys, { loose }) => (loose ? keys.join('').replace(/ +/g, ' ') : keys.join(''))

export const slowKey = (text, options) =>
  joined(
    piecesOf(text).map(piece => keyOf(piece, options)),
    options,
  )

const TRANSPARENT = /(?!\u200B)[\p{M}\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}\u0640]/gu
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u

const isWholeWord = (text, start, end) => {
  const [before, inside, after] = [
    text.slice(0, start),
    text.slice(start, end),
    text.slice(end),
  ].map(part => [...part.replace(TRANSPARENT, '')])
  const touches = (outer = '', inner = '') =>
    /[\p{L}\p{N}]/u.test(outer) && !UNSPACED.test(outer + inner)
  return !touches(before.at(-1), inside[0]) && !touches(after[0], inside.at(-1))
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
    if (wholeWord && !isWholeWord(text, offsetOf(first), offsetOf(end))) continue
    ranges.push({ start: offsetOf(first), end: offsetOf(end) })
    first = end - 1
  }
  return ranges
}

const queryKeyOf = (piece, locale) => {
  const key = keyOf(piece, { loose: true }).replaceAll('ى', 'ی').replaceAll('ة', 'ه')
  return locale === 'de' && /^[aou]\u0308/i.test(piece.normalize('NFD')) ? `${key}E` : key
}

/** A RegExp for keys that begin with the word. An umlaut, E, is an e or nothing. */
const regExpOf = word => {
  const literal = char => (char === 'e' ? '[eE]' : `\\u{${char.codePointAt(0).toString(16)}}`)
  const sources = completionsOf(word).map(whole => Array.from(whole, literal).join('[\\p{P}E]*'))
  return new RegExp(`^(?:${sources.join('|')})`, 'u')
}

/** Of the ranges that match, takes the one that ends first, as short as can be, and so on. */
const rangesOf = (regExp, pieces, keys) => {
  const offsetOf = count => pieces.slice(0, count).join('').length
  const ranges = []
  for (let floor = 0, end = 1; end <= pieces.length; end++) {
    for (let size = 1; size <= keys[end - 1].length; size++) {
      const keyFrom = first => keys.slice(first, end - 1).join('') + keys[end - 1].slice(0, size)
      const first = keys.findLastIndex(
        (key, i) => key && i >= floor && i < end && regExp.test(keyFrom(i)),
      )
      if (first < 0) continue
      ranges.push({ start: offsetOf(first), end: offsetOf(end) })
      floor = end
    }
  }
  return ranges
}

/** For each word of a query, its hits. */
export const slowQuery = (query, text, { locale } = {}) => {
  const pieces = piecesOf(text)
  const keys = pieces.map(piece => queryKeyOf(piece, locale))
  return piecesOf(query)
    .map(piece => (/^[\p{White_Space}\p{Dash}]/u.test(piece) ? '\n' : queryKeyOf(piece, locale)))
    .join('')
    .split('\n')
    .filter(Boolean)
    .map(key => [
      key.replaceAll('E', ''),
      key.replaceAll('E', 'e'),
      carriedOver(key.replaceAll('E', '')),
    ])
    .map(readings => readings.flatMap(word => rangesOf(regExpOf(word), pieces, keys)))
}
