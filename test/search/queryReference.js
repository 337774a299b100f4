// The rules of a query and of its order, as slowly and plainly as they can be written.
import { graphemeLength } from 'ponystring'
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

const isSame = a => b => a.key === b.key && a.isPhrase === b.isPhrase

const CLOSING_QUOTE = /["“-‟](?:(?!["“-‟])\p{P})*(?=\n|$)/u.source
const TERM = RegExp(`["“-‟](?!\\p{M})(?<phrase>.*?)(?:${CLOSING_QUOTE}|$)|[^\\n]+`, 'gsu')

/**
 * The words and phrases of a query as they were typed, each with its key. A phrase's key has a line for
 * each word. A word that is repeated counts as it was first typed.
 */
const wordsOf = (query, locale) => {
  const lines = piecesOf(query)
    .map(piece => (/^[\p{White_Space}\p{Dash}]/u.test(piece) ? '\n' : piece))
    .join('')
  const terms = Array.from(lines.matchAll(TERM), ({ 0: word, groups: { phrase } }) => {
    const words = (phrase ?? word).split('\n').map(each => each.replace(/[,;،]+$/, ''))
    const keys = words.map(each => keysOf(each, locale).join('')).filter(Boolean)
    return { typed: words.join(' '), key: keys.join('\n'), isPhrase: phrase !== undefined }
  }).filter(({ key }) => key)
  return terms.map(term => terms.find(isSame(term)))
}

const literal = char => (char === 'e' ? '[eE]' : `\\u{${char.codePointAt(0).toString(16)}}`)

/** A RegExp for keys that are the word. An umlaut, E, is an e or nothing. */
const regExpOf = word => {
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
      return { start: offsetOf(first), end: offsetOf(last + 1), key: keyFrom(first) }
    }),
  )
}

const [BEGINS, ACROSS, INSIDE, BEGINNINGS, TYPO, PARTS, DROPPED, TWO_TYPOS] = Array(8).keys()
const JOINED = BEGINNINGS
const TYPOS = [0, 0, 0, 0, 1, 1, 1, 2]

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

/** Whether a key has the letters of a phrase, with these RegExps between letters and between words. */
const isSpaced = (key, phrase, betweenLetters, betweenWords) =>
  completionsOf(phrase).some(whole => {
    const words = whole.split('\n').map(word => lettersIn(word).map(literal))
    const source = words.map(word => ['', ...word, ''].join(betweenLetters)).join(betweenWords)
    return RegExp(`^${source}$`, 'u').test(key)
  })

const plainHits = (reading, text, locale) =>
  rangesOf(reading.replaceAll('\n', ''), text, locale).flatMap(({ key, ...range }) => {
    const isWhole = opens(text, range) && closes(text, range)
    const isAcross = !isSpaced(key, reading, '[\\p{P}E]*', '[\\p{P} ]*')
    if (isAcross && !edgesOf(text, range)[0]) return []
    // A word of a phrase may be all punctuation, and then one break serves both of its sides.
    const phrase = reading.replace(/\n[\p{P}\n]*\n/gu, '\n')
    if (!isSpaced(key, phrase, '[\\p{P}E ]*', '[\\p{P} ]'))
      return { ...range, kind: JOINED, isWhole }
    return { ...range, kind: isAcross ? ACROSS : opens(text, range) ? BEGINS : INSIDE, isWhole }
  })

/** The words of a text, each as its letters. */
const textWordsOf = (text, locale) => {
  const words = []
  for (const each of lettersOf(text, locale)) {
    if (each.isInitial) words.push([])
    words.at(-1)?.push({ ...each, word: words.length - 1, place: words.at(-1).length })
  }
  return words
}

const spelledOut = letters => letters.filter(({ letter }) => letter !== 'E')
const isShortWord = word => spelledOut(word).length <= 3 && !UNSPACED.test(word[0].letter)

/** Which words may lie between two pieces, and which letters between two letters of a piece. */
const STYLES = {
  [BEGINS]: { words: between => between.every(isShortWord), letters: () => false },
  [ACROSS]: { words: between => between.every(isShortWord), letters: () => false },
  [BEGINNINGS]: {
    words: between => between.length <= 2,
    letters: between => spelledOut(between).length === 0,
  },
  [DROPPED]: { words: between => between.length <= 2, letters: () => true },
}

/**
 * Tries every choice of letters. A hit ends as early as it can. Each letter before that is in the latest
 * word that will do, and as late in it as it can be, or with dropped letters as early.
 */
const abbreviatedHits = (kind, reading, text, locale) => {
  const words = textWordsOf(text, locale)
  const mayFollow = (last, next) =>
    next.isInitial
      ? STYLES[kind].words(words.slice(last.word + 1, next.word))
      : last.word === next.word &&
        STYLES[kind].letters(words[next.word].slice(last.place + 1, next.place))
  const fits = ({ letter, start }, typed) =>
    letter.replace('E', 'e') === typed && (kind !== BEGINS || /^\p{Lu}/u.test(text.slice(start)))
  const byChoice = (a, b) =>
    b.word - a.word || (kind === DROPPED ? a.place - b.place : b.place - a.place)

  const endingAt = (typed, last, free) => {
    if (!fits(last, typed.at(-1))) return undefined
    if (typed.length === 1) return last.isInitial ? [last] : undefined
    const earlier = free.slice(0, free.indexOf(last)).filter(each => mayFollow(each, last))
    for (const each of earlier.sort(byChoice)) {
      const chosen = endingAt(typed.slice(0, -1), each, free)
      if (chosen) return [...chosen, last]
    }
  }

  let free = words.flat()
  return words.flat().flatMap(last => {
    const chosen = endingAt(lettersIn(reading), last, free)
    if (!chosen) return []
    free = free.slice(free.indexOf(last) + 1)
    const pieces = chosen.filter(({ start }, place) => start !== chosen[place - 1]?.start)
    const isWhole =
      kind === BEGINS ||
      pieces.every((each, place) => pieces[place + 1]?.start === each.end || closes(text, each))
    return { start: chosen[0].start, end: last.end, kind, isWhole, pieces }
  })
}

/** Whether a query is one word that abbreviates the text, and does not just match it in another way. */
export const abbreviates = (query, text, locale) =>
  wordsOf(query, locale).some(
    ({ key }) => abbreviatedHits(DROPPED, readingsOf(key)[0], text, locale).length > 0,
  )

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

/** A # that follows a letter is punctuation only if a letter follows it too. */
const partsOf = key => key.match(/[^\p{P} ]+(?:#+(?=(?!#)[\p{P} ]|$))?/gu) ?? []

const unpunctuatedHits = (reading, text, locale) =>
  plainHits(partsOf(reading).join(''), text, locale)
    .filter(({ kind }) => kind !== INSIDE)
    .map(hit => ({ ...hit, kind: PARTS }))

const partsHits = (key, text, options) => {
  const found = partsOf(key).map(part => {
    const isShort = lettersIn(readingsOf(part)[0]).length <= 2
    const hits = searchesOf({ key: part, typed: part.toLowerCase() }, text, options).flat()
    return bestOf(hits.filter(({ kind }) => !(isShort && kind === INSIDE)))
  })
  if (found.some(hits => hits.length === 0)) return []
  const kind = found.flat().some(hit => hit.kind >= TYPO) ? TWO_TYPOS : PARTS
  const isWhole = found.every(hits => hits.some(hit => hit.isWhole))
  return found.map(hits => hits.map(hit => ({ ...hit, kind, isWhole })))
}

/** For each grapheme that has a letter, whether it is a capital. */
const capitalsOf = (text, locale) =>
  piecesOf(text)
    .filter(piece => lettersIn(queryKeyOf(piece, locale)).length > 0)
    .map(piece => /^\p{Lu}/u.test(piece))

/** A list of hits for each way in which the word may be found. */
const searchesOf = ({ key, typed, isPhrase }, text, { locale, fuzzy }) => {
  const readings = [...new Set(readingsOf(key))]
  const plain = readings.map(reading => plainHits(reading, text, locale))
  if (!fuzzy || isPhrase) return plain
  const { length } = lettersIn(readings[0])
  const size = /\d/.test(key) || length > 32 ? 0 : length
  const most = size < 4 ? 0 : size < 8 ? 1 : 2
  const parts = partsOf(key)
  const abbreviated = (kind, some = readings) =>
    size < 2 || parts.some(part => part.endsWith('#'))
      ? []
      : some.map(reading => abbreviatedHits(kind, reading, text, locale))
  const hasInitials = /^[\p{L}\p{M}]{2,8}$/u.test(readings[0]) && !UNSPACED.test(key)
  const initials = hasInitials ? readings.slice(0, 1) : []
  return [
    ...plain,
    ...(capitalsOf(typed, locale).every(Boolean) ? abbreviated(BEGINS, initials) : []),
    ...abbreviated(ACROSS, initials),
    ...abbreviated(BEGINNINGS),
    ...(most > 0 ? readings.map(reading => typoHits(reading, most, text, locale)) : []),
    ...(parts.length > 1 ? readings.map(reading => unpunctuatedHits(reading, text, locale)) : []),
    ...(parts[0] === key ? [] : partsHits(key, text, { locale, fuzzy })),
    ...abbreviated(DROPPED),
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
    const isWithinWord = ({ kind, pieces }) => !pieces && [BEGINS, INSIDE, JOINED].includes(kind)
    const isShown = hit => !options.fuzzy || best.includes(hit)
    const shown = searches.flatMap(hits => apart(hits.filter(isWithinWord).filter(isShown)))
    const others = shown.length > 0 && !options.fuzzy ? [] : best.filter(hit => !isWithinWord(hit))
    return [...shown, ...others.flatMap(hit => hit.pieces ?? hit)]
  })

const spellingOf = (text, locale) => lettersIn(keysOf(text, locale, false).join('')).join('')
const caseOf = (text, locale) => capitalsOf(text, locale).map(Number).join('').replace(/0+$/, '')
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
    taken.flatMap(hit => hit.pieces ?? hit).some(hit => hit.start <= start && start < hit.end),
  )
  const isQuery = isApart && isCovered
  const caseless = each => keyOf(each.trim(), { ignoreCase: true })
  const firstTrue = (...answers) => [...answers, true].indexOf(true)
  const differsIn = aspectOf =>
    distinct.some(({ typed, hits }) => {
      const hit = hits.find(({ isWhole }) => isWhole) ?? hits[0]
      const pieces = (hit.pieces ?? [hit]).map(each =>
        fields[hit.field].slice(each.start, each.end),
      )
      return aspectOf(pieces.join(''), locale) !== aspectOf(typed, locale)
    })
  const hasOtherCase = differsIn(caseOf)
  const firstStart = Math.min(...taken.map(({ start }) => start))

  return [
    sum(kinds.map(kind => TYPOS[kind])),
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
    differsIn(spellingOf),
    words.some(({ typed }) => caseOf(typed, locale)) && hasOtherCase,
    graphemeLength(text),
    hasOtherCase,
    graphemeLength(text.slice(0, firstStart)),
  ]
}

/** The number of the rule that tells two matching items apart. The last rule is their place in the list. */
export const decidingRule = (query, first, second, options = {}) => {
  const [a, b] = [first, second].map(fields => answersOf(query, fields, options))
  return 1 + [...a, 0].findIndex((answer, rule) => answer !== b[rule])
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
