// The rules of a query and of its order, as slowly and plainly as they can be written.
import { carriedOver, completionsOf } from './keyboard.js'
import { edgesOf, keyOf, piecesOf, UNSPACED } from './reference.js'

const SPELLINGS = { ى: 'ی', ة: 'ه', '\u2044': '/', ৎ: 'ত্', ൻ: 'ന്', ർ: 'ര്' }

const queryKeyOf = (piece, locale, ignoreAccents = true) => {
  const key = keyOf(piece, { loose: true, ignoreAccents }).replace(
    /./g,
    char => SPELLINGS[char] ?? char,
  )
  return locale === 'de' && /^[aou]\u0308/i.test(piece.normalize('NFD')) ? `${key}E` : key
}

const keysOf = (text, locale, ignoreAccents) =>
  piecesOf(text).map(piece => queryKeyOf(piece, locale, ignoreAccents))

const TERM = /["“-‟](?!\p{M})(?<phrase>.*?)(?:["“-‟][,;،]*(?=\n|$)|$)|[^\n]+/gsu

/** The words and phrases of a query as they were typed, each with its key. */
const wordsOf = (query, locale) => {
  const lines = piecesOf(query)
    .map(piece => (/^[\p{White_Space}\p{Dash}]/u.test(piece) ? '\n' : piece))
    .join('')
  return Array.from(lines.matchAll(TERM), ({ 0: word, groups: { phrase } }) => {
    const words = (phrase ?? word).split('\n').map(each => each.replace(/[,;،]+$/, ''))
    const key = words.flatMap(each => keysOf(each, locale)).join('')
    return { typed: words.join(' '), key, isPhrase: phrase !== undefined }
  }).filter(({ key }) => key)
}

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
  const keys = keysOf(text, locale)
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

const [BEGINS, ACROSS, INSIDE, TYPO, PARTS, TWO_TYPOS] = [0, 1, 2, 3, 4, 5]

const isHump = (text, index) => {
  const [before, after] = [text.slice(0, index), text.slice(index)].map(part =>
    part.replace(/[\p{M}\u00AD\u200D]/gu, ''),
  )
  const isCapital = /^\p{Lu}/u.test(text.slice(index))
  return (
    isCapital && (!/\p{Lu}$/u.test(before) || /^.(?!\p{Lu})\p{L}/u.test(after.split(UNSPACED)[0]))
  )
}
const opens = (text, range) => edgesOf(text, range)[0] || isHump(text, range.start)
const closes = (text, range) => edgesOf(text, range)[1] || isHump(text, range.end)

const lettersIn = key => [...key.replace(/[\p{P} ]/gu, '')]

/** Each letter of a text's key, with the range of its grapheme. */
const lettersOf = (text, locale) => {
  let end = 0
  return piecesOf(text).flatMap(piece => {
    const range = { start: end, end: (end += piece.length) }
    return lettersIn(queryKeyOf(piece, locale)).map((letter, place) => ({
      ...range,
      letter,
      isInitial: place === 0 && opens(text, range),
    }))
  })
}

const readingsOf = key => {
  const plain = key.replaceAll('E', '')
  return [plain, key.replaceAll('E', 'e'), carriedOver(plain)]
}

const plainHits = (reading, text, locale, isPhrase) =>
  rangesOf(reading, text, locale).flatMap(({ isAcross, ...range }) => {
    const isWhole = opens(text, range) && closes(text, range)
    if (isAcross && !isPhrase)
      return edgesOf(text, range)[0] ? { ...range, kind: ACROSS, isWhole } : []
    return { ...range, kind: opens(text, range) ? BEGINS : INSIDE, isWhole }
  })

/** Tries every choice of words. A hit ends as early as it can, and then begins as late as it can. */
const initialsHits = (reading, text, locale) => {
  if (!/^[\p{L}\p{M}]{2,8}$/u.test(reading) || UNSPACED.test(reading)) return []
  const words = []
  for (const each of lettersOf(text, locale)) {
    if (each.isInitial) words.push({ ...each, size: UNSPACED.test(each.letter) ? 4 : 1 })
    else if (each.letter !== 'E' && words.length > 0) words.at(-1).size++
  }
  const endingAt = (letters, last, floor) => {
    if (words[last].letter !== letters.at(-1)) return undefined
    if (letters.length === 1) return [words[last]]
    for (let before = last - 1; before >= floor; before--) {
      const initials = endingAt(letters.slice(0, -1), before, floor)
      if (initials) return [...initials, words[last]]
      if (words[before].size > 3) break
    }
  }
  let floor = 0
  return words.flatMap(({ end }, last) => {
    const initials = endingAt([...reading], last, floor)
    if (!initials) return []
    floor = last + 1
    return { start: initials[0].start, end, kind: ACROSS, isWhole: false, initials }
  })
}

/** Whether so many edits turn one into the other. An umlaut's E is an e or nothing. */
const isWithin = (edits, typed, letters) => {
  if (edits < 0) return false
  const [[a, b], [x, y]] = [typed, letters]
  if (x === 'E')
    return [[], ['e']].some(spelled => isWithin(edits, typed, [...spelled, ...letters.slice(1)]))
  if (!a && !x) return true
  const after = (cost, fromTyped, fromLetters) =>
    isWithin(edits - cost, typed.slice(fromTyped), letters.slice(fromLetters))
  const isSwap = b && b === x && (a === y || (y === 'E' && (a === 'e' || a === letters[2])))
  return Boolean(
    (a && x && after(a === x ? 0 : 1, 1, 1)) ||
    (a && after(1, 1, 0)) ||
    (x && after(1, 0, 1)) ||
    (isSwap && (a === y || a === 'e') && after(1, 2, 2)) ||
    (isSwap && y === 'E' && a === letters[2] && after(1, 2, 3)),
  )
}

const typoHits = (reading, most, text, locale) => {
  const letters = lettersOf(text, locale)
  return letters.flatMap(({ start, isInitial }, first) => {
    if (!isInitial) return []
    const rest = letters.slice(first)
    const spelled = rest.map(({ letter }) => letter)
    for (let edits = 0; edits <= most; edits++) {
      const ends = rest.filter((_, last) =>
        isWithin(edits, lettersIn(reading), spelled.slice(0, last + 1)),
      )
      if (ends.length === 0) continue
      const { end } = ends.reduce((last, next) => (next.start <= last.end ? next : last))
      const kind = edits < 2 ? TYPO : TWO_TYPOS
      return { start, end, kind, isWhole: closes(text, { start, end }) }
    }
    return []
  })
}

const bestOf = hits => hits.filter(hit => hits.every(other => hit.kind <= other.kind))

const partsHits = (key, text, options) => {
  const parts = key.split(/[\p{P} ]/u).filter(Boolean)
  const found = parts.map(part => bestOf(searchesOf({ key: part }, text, options).flat()))
  if (found.some(hits => hits.length === 0)) return []
  const kind = found.flat().some(hit => hit.kind >= TYPO) ? TWO_TYPOS : PARTS
  const isWhole = found.every(hits => hits.some(hit => hit.isWhole))
  return found.map(hits => hits.map(hit => ({ ...hit, kind, isWhole })))
}

/** A list of hits for each way in which the word may be found. */
const searchesOf = ({ key, isPhrase }, text, { locale, fuzzy }) => {
  const readings = readingsOf(key)
  const plain = readings.map(reading => plainHits(reading, text, locale, isPhrase))
  if (!fuzzy || isPhrase) return plain
  const { length } = lettersIn(readings[0])
  const most = /\d/.test(key) || length > 32 || length < 4 ? 0 : length < 8 ? 1 : 2
  return [
    ...plain,
    initialsHits(readings[0], text, locale),
    ...(most > 0 ? readings.map(reading => typoHits(reading, most, text, locale)) : []),
    ...(/[\p{P} ]/u.test(key) ? partsHits(key, text, { locale, fuzzy }) : []),
  ]
}

/** For each word of a query, all its hits, and those of its best kind. */
export const slowHits = (query, text, options = {}) =>
  wordsOf(query, options.locale).map(word => {
    const all = searchesOf(word, text, options).flat()
    const best = bestOf(all)
    const inside = all.filter(({ kind }) => kind === INSIDE)
    return { id: [word.isPhrase, word.key].join(), best, shown: [...best, ...inside] }
  })

const apart = hits =>
  hits.reduce((kept, hit) => (hit.start < kept.at(-1)?.end ? kept : [...kept, hit]), [])

/** For each word of a query, the ranges that a highlight marks. */
export const slowQuery = (query, text, options = {}) =>
  wordsOf(query, options.locale).map(word => {
    const searches = searchesOf(word, text, options)
    const best = bestOf(searches.flat())
    const isWithinWord = ({ kind }) => kind === BEGINS || kind === INSIDE
    const isShown = hit => isWithinWord(hit) && (!options.fuzzy || best.includes(hit))
    const within = searches.flatMap(hits => apart(hits.filter(isShown)))
    return within.length > 0 ? within : best.flatMap(hit => hit.initials ?? hit)
  })

const spellingOf = (text, locale) => lettersIn(keysOf(text, locale, false).join('')).join('')
const sum = numbers => numbers.reduce((total, number) => total + number, 0)

/** An item's answer to each rule of the order, or `undefined` if it does not match. */
const answersOf = (query, fields, options) => {
  const { locale } = options
  const words = wordsOf(query, locale).map(word => {
    const all = fields.flatMap((text, field) =>
      searchesOf(word, text, options)
        .flat()
        .map(hit => ({ ...hit, field }))
        .sort((a, b) => a.start - b.start),
    )
    return { ...word, hits: bestOf(all) }
  })
  if (words.some(({ hits }) => hits.length === 0)) return undefined
  const isSame = a => b => a.key === b.key && a.isPhrase === b.isPhrase
  const distinct = words.filter(word => words.find(isSame(word)) === word)
  const kinds = distinct.map(({ hits }) => hits[0].kind)
  const { field } = words[0].hits[0]
  const text = fields[field]
  const hitsIn = (place, { hits }) => hits.filter(hit => hit.field === place)
  const lettersBetween = (place, start, end) =>
    lettersOf(fields[place], locale).filter(each => each.start >= start && each.start < end)

  /** Whether some choice of a hit for each word is in order, and passes the test at each step. */
  const hasRun = (place, goesOn, [word, ...rest] = words, end) =>
    !word ||
    hitsIn(place, word).some(
      hit =>
        (end === undefined || (hit.start >= end && goesOn(end, hit.start))) &&
        hasRun(place, goesOn, rest, hit.end),
    )
  const follows = place =>
    hasRun(place, (end, start) => !lettersBetween(place, end, start).some(each => each.isInitial))

  const taken = []
  for (const word of distinct.toSorted((a, b) => b.key.length - a.key.length))
    for (const each of words.filter(isSame(word))) {
      const isFree = hit => taken.every(({ start, end }) => hit.end <= start || hit.start >= end)
      taken.push(...hitsIn(field, each).filter(isFree).slice(0, 1))
    }
  const isApart = taken.length === words.length
  const isCovered = lettersOf(text, locale).every(({ start }) =>
    taken.some(hit => hit.start <= start && start < hit.end),
  )
  const isQuery = isApart && isCovered && taken.every(hit => !hit.initials)
  const caseless = each => keyOf(each.trim(), { ignoreCase: true })
  const firstTrue = (...answers) => [...answers, true].indexOf(true)

  return [
    sum(kinds.map(kind => [0, 0, 0, 1, 1, 2][kind])),
    sum(kinds),
    field,
    isQuery ? firstTrue(caseless(text) === caseless(query), follows(field)) : 3,
    firstTrue(
      fields.some((_, place) => follows(place)),
      fields.some((_, place) => hasRun(place, () => true)),
      isApart,
    ),
    !taken.some(({ start }) => lettersBetween(field, 0, start).length === 0),
    distinct.filter(({ hits }) => !hits.some(hit => hit.isWhole)).length,
    distinct.some(({ typed, hits }) => {
      const { field: place, start, end } = hits.find(hit => hit.isWhole) ?? hits[0]
      return spellingOf(fields[place].slice(start, end), locale) !== spellingOf(typed, locale)
    }),
    piecesOf(text).length,
  ]
}

/** Each item is an array of its fields. */
export const slowRank = (query, items, options = {}) => {
  if (wordsOf(query, options.locale).length === 0) return items
  return items
    .map(item => ({ item, answers: answersOf(query, item, options) }))
    .filter(({ answers }) => answers)
    .sort((a, b) => a.answers.map((answer, rule) => answer - b.answers[rule]).find(Boolean) ?? 0)
    .map(({ item }) => item)
}
