// The rules of a query and of its order, as slowly and plainly as they can be written.
import { carriedOver, completionsOf } from './keyboard.js'
import { edgesOf, keyOf, piecesOf } from './reference.js'

const SPELLINGS = { ى: 'ی', ة: 'ه', '\u2044': '/', ৎ: 'ত্', ൻ: 'ന്', ർ: 'ര്' }

const queryKeyOf = (piece, locale, ignoreAccents = true) => {
  const key = keyOf(piece, { loose: true, ignoreAccents }).replace(
    /./g,
    char => SPELLINGS[char] ?? char,
  )
  return locale === 'de' && /^[aou]\u0308/i.test(piece.normalize('NFD')) ? `${key}E` : key
}

/** The words of a query as they were typed, each with its key. */
const wordsOf = (query, locale) =>
  piecesOf(query)
    .map(piece => (/^[\p{White_Space}\p{Dash}]/u.test(piece) ? '\n' : piece))
    .join('')
    .split('\n')
    .map(word => word.replace(/[,;،]+$/, ''))
    .map(typed => ({
      typed,
      key: piecesOf(typed)
        .map(piece => queryKeyOf(piece, locale))
        .join(''),
    }))
    .filter(({ key }) => key)

/** A RegExp for keys that are the word. An umlaut, E, is an e or nothing. */
const regExpOf = word => {
  const literal = char => (char === 'e' ? '[eE]' : `\\u{${char.codePointAt(0).toString(16)}}`)
  const sources = completionsOf(word).map(whole => Array.from(whole, literal).join('[\\p{P}E ]*'))
  return new RegExp(`^(?:${sources.join('|')})$`, 'u')
}

/** For each place where a reading can end, the shortest range that ends there. */
const rangesOf = (reading, text, locale) => {
  const regExp = regExpOf(reading)
  const pieces = piecesOf(text)
  const keys = pieces.map(piece => queryKeyOf(piece, locale))
  const offsetOf = count => pieces.slice(0, count).join('').length
  return keys.flatMap((lastKey, last) =>
    lastKey.split('').flatMap((_, size) => {
      const keyFrom = first => keys.slice(first, last).join('') + lastKey.slice(0, size + 1)
      const first = keys.findLastIndex((key, i) => key && i <= last && regExp.test(keyFrom(i)))
      if (first < 0) return []
      return {
        start: offsetOf(first),
        end: offsetOf(last + 1),
        isAcross: keyFrom(first).includes(' '),
      }
    }),
  )
}

const apart = hits =>
  hits.reduce((kept, hit) => (hit.start < kept.at(-1)?.end ? kept : [...kept, hit]), [])

const hitsOf = (key, text, locale, thin = hits => hits) => {
  const plain = key.replaceAll('E', '')
  const found = [plain, key.replaceAll('E', 'e'), carriedOver(plain)].map(reading =>
    rangesOf(reading, text, locale),
  )
  const within = found.flatMap(hits => thin(hits.filter(hit => !hit.isAcross)))
  return within.length > 0 ? within : found.flat().filter(hit => edgesOf(text, hit)[0])
}

/** For each word of a query, the hits that a highlight shows. */
export const slowQuery = (query, text, { locale } = {}) =>
  wordsOf(query, locale).map(({ key }) => hitsOf(key, text, locale, apart))

const spellingOf = (text, locale) =>
  piecesOf(text)
    .map(piece => queryKeyOf(piece, locale, false))
    .join('')
    .replace(/[\p{P}E ]/gu, '')

/** An item's answer to each rule of the order, or `undefined` if it does not match. */
const answersOf = (words, fields, locale) => {
  const isFiller = (text, start, end) => spellingOf(text.slice(start, end), locale) === ''
  const judged = ({ key }) =>
    fields
      .flatMap((text, field) =>
        hitsOf(key, text, locale).map(hit => {
          const [begins, ends] = edgesOf(text, hit)
          const spelling = spellingOf(text.slice(hit.start, hit.end), locale)
          return {
            ...hit,
            field,
            spelling,
            isWeak: !begins || hit.isAcross,
            isPart: !begins || !ends,
          }
        }),
      )
      .sort((a, b) => a.isWeak - b.isWeak || a.isPart - b.isPart)
  const all = words.map(word => ({ ...word, hits: judged(word) }))
  if (all.some(({ hits }) => hits.length === 0)) return undefined
  const distinct = all.filter(({ key }, place) => all.findIndex(word => word.key === key) === place)

  const exactnessOf = (text, field) => {
    const asTyped = all.map(({ hits }) => hits.filter(hit => hit.field === field))
    if (asTyped.some(hits => hits.length === 0)) return 2
    const endOf = ([hits, ...rest], from = 0) => {
      if (!hits) return isFiller(text, from) ? from : -1
      const [next] = hits
        .filter(({ start }) => start >= from && isFiller(text, from, start))
        .sort((a, b) => a.end - b.end)
      return next ? endOf(rest, next.end) : -1
    }
    if (endOf(asTyped) === text.length && asTyped[0][0].start === 0) return 0
    const asFound = asTyped.toSorted((a, b) => a[0].start - b[0].start)
    return endOf(asTyped) >= 0 || endOf(asFound) >= 0 ? 1 : 2
  }
  const [{ hits: firstHits }] = all
  const field = Math.min(
    ...firstHits.filter(hit => hit.isWeak === firstHits[0].isWeak).map(hit => hit.field),
  )
  return [
    Math.min(...fields.map(exactnessOf)),
    distinct.filter(({ hits }) => hits[0].isWeak).length,
    field,
    !all.some(({ hits }) =>
      hits.some(hit => hit.field === field && isFiller(fields[field], 0, hit.start)),
    ),
    distinct.filter(({ hits }) => hits[0].isPart).length,
    distinct.some(({ typed, hits }) => hits[0].spelling !== spellingOf(typed, locale)),
  ]
}

/** Each item is an array of its fields. */
export const slowRank = (query, items, { locale } = {}) => {
  const words = wordsOf(query, locale)
  if (words.length === 0) return items
  return items
    .map(item => ({ item, answers: answersOf(words, item, locale) }))
    .filter(({ answers }) => answers)
    .sort((a, b) => a.answers.map((answer, rule) => answer - b.answers[rule]).find(Boolean) ?? 0)
    .map(({ item }) => item)
}
