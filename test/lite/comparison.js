// Compares lite with the root on real text and on every character, as a script for any engine.
import { CODE_POINTS } from '../../scripts/tables/unicode.mjs'
import { languages, textOf } from '../support/corpus.js'
import { liteScript, scriptOf } from '../support/scripts.js'
import { isAssigned, isChangedLater } from './changes.js'

/** The functions that ask the engine something, each applied to a text. */
const callsOf = p => {
  const plain =
    'nfc nfd nfkc nfkd isNfc isNfkd stripAccents deburr toLowerCase toUpperCase caseFold nfkcCaseFold capitalize toTitleCase camelCase kebabCase constantCase startCase slugify'
  const tailored = ['lt', 'tr', 'el'].flatMap(locale => [
    p.toLocaleLowerCase(locale),
    p.toLocaleUpperCase(locale),
  ])
  return [
    ...plain.split(' ').map(name => p[name]),
    ...tailored,
    p.searchKey({ loose: true }),
    p.searchKey({ ignoreCase: true, locale: 'lt' }),
    p.findAll('a', { wholeWord: true }),
    p.highlightQuery('ab'),
    p.excerptByQuery('ab', 40),
    text => p.rankByQuery('a')(text.split(' ')),
    text => [...p.words(text)],
    text => [...p.normalizeChunks('NFKC')(text.match(/[^]{1,7}/g))].join(''),
    text => text.split(' ').sort(p.compareNatural),
    text => text.split(' ').map(word => p.upperFirst(word) + p.lowerFirst(word)),
    text => text.split(' ').map(word => p.equalsIgnoreCase(word)(p.toUpperCase(word))),
  ]
}

const compare = (rootCalls, liteCalls, texts, ranges) => {
  const differs = text =>
    rootCalls.some((call, at) => JSON.stringify(call(text)) !== JSON.stringify(liteCalls[at](text)))
  // Alone, in a word, after a sigma, and among marks. The long, uniform blocks get one context.
  const inContext = codePoint => {
    const char = String.fromCodePoint(codePoint)
    const isUniform = /[\p{Co}\p{Unified_Ideograph}]/u.test(char)
    return (isUniform ? 'a_b' : '_ a_b Σ_ aΣ_ I_\u0301 _\u0307\u0323').split('_').join(char)
  }
  const differing = points => {
    if (!differs(points.map(inContext).join(' '))) return []
    const found = points.filter(codePoint => differs(inContext(codePoint)))
    return found.length > 0 ? found : points
  }
  return {
    languages: Object.keys(texts).filter(language => differs(texts[language])),
    codePoints: ranges.flatMap(([first, count]) =>
      differing(Array.from({ length: count }, (_, offset) => first + offset)),
    ),
  }
}

/** The assigned code points, as short runs of a first one and a count. */
const ranges = []
for (let codePoint = 0; codePoint < CODE_POINTS; codePoint++) {
  if (!isAssigned(codePoint)) continue
  const last = ranges.at(-1)
  if (last && last[0] + last[1] === codePoint && last[1] < 64) last[1]++
  else ranges.push([codePoint, 1])
}

const texts = Object.fromEntries(languages.map(language => [language, textOf(language)]))

export const comparison = `${scriptOf('dist/ponystring.min.js', 'root')};${liteScript};
  report((${compare})(...[root, ponystring].map(${callsOf}), ${JSON.stringify(texts)}, ${JSON.stringify(ranges)}))`

/** What the comparison found that no later version of Unicode explains. */
export const unexplained = ({ languages, codePoints }) => [
  ...languages,
  ...codePoints.filter(codePoint => !isChangedLater(codePoint)).map(each => each.toString(16)),
]

export const TIME_LIMIT = 900_000
