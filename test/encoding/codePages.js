// Real text in legacy code pages, as iconv-lite encodes it.
import iconv from 'iconv-lite'
import { textOf } from '../support/corpus.js'

const LANGUAGES = {
  'windows-1250': 'ces',
  'iso-8859-2': 'pol',
  'windows-1251': 'bul',
  'koi8-r': 'rus',
  'koi8-u': 'ukr',
  ibm866: 'rus',
  'windows-1253': 'ell_monotonic',
  'windows-1254': 'tur',
  'windows-1255': 'heb',
  'windows-1256': 'arb',
  'windows-1257': 'lit',
  'windows-874': 'tha',
  macintosh: 'fra',
  shift_jis: 'jpn',
  'euc-jp': 'jpn',
  gbk: 'cmn_hans',
  gb18030: 'bod',
  big5: 'cmn_hant',
  'euc-kr': 'kor',
}

/** The one character of these texts that is Hong Kong's, and so is missing from Node's Big5. */
export const HONG_KONG = '覑'

/** iconv-lite lacks ISO-2022-JP, which is EUC-JP without the high bits and with escapes. */
const iso2022jp = text =>
  Buffer.from(
    iconv
      .encode(text, 'euc-jp')
      .toString('latin1')
      .replace(
        /[\xA1-\xFE]+/g,
        run => `\x1B$B${Buffer.from(run, 'latin1').toString('ascii')}\x1B(B`,
      ),
    'latin1',
  )

export const encode = (page, text) =>
  page === 'iso-2022-jp' ? iso2022jp(text) : iconv.encode(text, page)

/** The text, with a question mark for each character that the page lacks. */
const fitted = (page, language) =>
  iconv.decode(iconv.encode(textOf(language).normalize().replace(HONG_KONG, '?'), page), page)

export const samples = [
  ...Object.entries(LANGUAGES).map(([page, language]) => [page, fitted(page, language)]),
  ['iso-2022-jp', fitted('euc-jp', 'jpn')],
]

/** The ways of reading the bytes that do not give the text. It runs in any realm. */
export const misreadings = (p, page, bytes, text) => {
  const joined = (decode, chunks) => [...decode(chunks)].join('')
  const named = p.decodeChunks(page, { fatal: true })
  const detecting = p.decodeChunks(undefined, { fallback: page })
  const singles = Array.from(bytes, byte => Uint8Array.of(byte))
  const results = {
    decodeAs: p.decodeAs(page, { fatal: true })(bytes),
    decodeTextWith: p.decodeTextWith({ fallback: page })(bytes),
    'single bytes': joined(named, singles),
    'single bytes with a fallback': joined(detecting, singles),
  }
  const wrong = Object.keys(results).filter(way => results[way] !== text)
  for (let cut = 0; cut <= bytes.length; cut++)
    if (joined(named, [bytes.subarray(0, cut), bytes.subarray(cut)]) !== text) wrong.push(cut)
  return wrong.slice(0, 5)
}

/** Every code of one or two bytes, and the longer ones of EUC-JP and GB18030. It runs in any realm. */
export const codesOf = page => {
  const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i)
  const product = (...ranges) =>
    ranges.reduce((codes, bytes) => codes.flatMap(code => bytes.map(byte => [...code, byte])), [[]])
  const [euc, digits, graphic] = [range(0xa1, 0xfe), range(0x30, 0x39), range(0x21, 0x7e)]
  const singles = product(range(0, 0xff))
  if (page === 'iso-2022-jp')
    return [
      ...singles,
      ...product([0x1b], [0x28], [0x49, 0x4a], range(0, 0xff)),
      ...product([0x1b], [0x24], [0x42], graphic, graphic),
    ]
  if (!/^(gb|euc|big5|shift)/.test(page)) return singles
  return [
    ...singles,
    ...product(range(0x80, 0xff), range(0, 0xff)),
    ...(page === 'euc-jp' ? product([0x8f], euc, euc) : []),
    ...(/^gb/.test(page)
      ? product([0x81, 0x84, 0x95, 0xe3], digits, range(0x81, 0xfe), digits)
      : []),
  ]
}
