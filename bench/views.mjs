// A function on a view, against decoding the view and calling the native.
import * as p from 'ponystring'
import { force, ratio, table } from './measure.mjs'
import { corpus } from './texts.mjs'

const LANGUAGES = ['eng', 'fra', 'rus', 'kor']

const decode = view =>
  Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString('utf16le')

const viewOf = (language, length) =>
  p.toUnits(corpus[language].repeat(length / corpus[language].length + 1).slice(0, length))

const WORD = /\S+|\s+/y

const readByMatchAt = text => {
  let index = 0
  while (index < text.length) index += p.matchAt(WORD, index)(text)[0].length
  return index
}

const cases = [
  ['nfc', p.nfc, string => force(string.normalize('NFC'))],
  ['nfd', p.nfd, string => force(string.normalize('NFD'))],
  ['toLowerCase', p.toLowerCase, string => force(string.toLowerCase())],
  ['includes', p.includes('absent words'), string => string.includes('absent words')],
  ['replaceAll', p.replaceAll(' ', '_'), string => force(string.replaceAll(' ', '_'))],
  ['test', p.test(/\d{5}/), string => /\d{5}/.test(string)],
  ['lines', p.lines, string => string.split(/\r\n|[\n\r\u2028\u2029]/)],
  ['split', p.split(' '), string => string.split(' ')],
]

for (const length of [3_000_000, 100]) {
  const views = LANGUAGES.map(language => viewOf(language, length))
  const speedOn = (view, ours, native) =>
    ratio(
      () => native(decode(view)),
      () => ours(view),
    )
  table(
    `Views of ${length} code units, relative to decoding and the native`,
    ['Function', ...LANGUAGES],
    cases.map(([name, ours, native]) => [name, ...views.map(view => speedOn(view, ours, native))]),
  )
}

const long = viewOf('rus', 100_000)
const slowdown = ratio(
  () => readByMatchAt(long),
  () => readByMatchAt(p.fromUnits(long)),
)
console.log(
  `\nA loop of matchAt on 100,000 code units: ${slowdown.toFixed(0)} times as slow on a view`,
)
