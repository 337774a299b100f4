import assert from 'node:assert/strict'
import { constEnum, valueTrie } from '../tries.mjs'
import { futureLetters, setOf } from '../unicode.mjs'

const listed = text => new Set(Array.from(text, char => char.codePointAt(0)))

const letters = new Set([
  ...(await setOf('General_Category/Letter', 'General_Category/Mark', 'General_Category/Number')),
  ...(await futureLetters()),
])
const unspaced = await setOf(
  ...'Han Hiragana Katakana Bopomofo Yi Thai Lao Khmer Myanmar Tai_Le New_Tai_Lue Tai_Tham Tai_Viet Javanese Balinese'
    .split(' ')
    .map(script => `Script/${script}`),
)
// The marks that lengthen and repeat kana belong to no one script.
for (const codePoint of listed('ーｰﾞﾟ〆〱〲〳〴〵')) unspaced.add(codePoint)

const digits = await setOf('General_Category/Decimal_Number')
for (const codePoint of digits) {
  let end = codePoint
  while (digits.has(end)) end++
  assert(digits.has(codePoint - 1) || (end - codePoint) % 10 === 0, 'digits come in tens')
}

// A later role overrides an earlier one.
const roles = {
  None: new Set(),
  Letter: letters,
  Unspaced: new Set([...unspaced].filter(codePoint => letters.has(codePoint))),
  Digit: digits,
  Skipped: (await setOf('Binary_Property/Default_Ignorable_Code_Point')).add(0x640),
  Space: await setOf('Binary_Property/White_Space'),
  Dash: await setOf('Binary_Property/Dash'),
  Quote: listed("'`´ʹʻʼʽ׳‘’‚‛′‹›＇Ꞌꞌ"),
  DoubleQuote: listed('"«»ʺˮ״“”„‟″〝〞〟＂'),
}
const punctuation = await setOf('General_Category/Punctuation')
const members = Object.keys(roles)

export const folder = 'search'

export const tables = {
  searchRoles: valueTrie(
    'searchRoles',
    'What words are made of, and what a loose search skips or takes for the same.',
    codePoint =>
      Math.max(
        members.findLastIndex(role => roles[role].has(codePoint)),
        0,
      ),
    constEnum('Role', members),
  ),
  punctuation: valueTrie('punctuation', '1 for punctuation, which a query skips.', codePoint =>
    Number(punctuation.has(codePoint)),
  ),
}
