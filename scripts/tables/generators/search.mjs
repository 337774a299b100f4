import assert from 'node:assert/strict'
import { classTable, FUTURE_LETTER } from '../classes.mjs'
import { setOf } from '../unicode.mjs'

const digits = await setOf('General_Category/Decimal_Number')
for (const codePoint of digits) {
  let end = codePoint
  while (digits.has(end)) end++
  assert(digits.has(codePoint - 1) || (end - codePoint) % 10 === 0, 'digits come in tens')
}

const LETTER = String.raw`[\p{L}\p{M}\p{N}]`
const UNSPACED_SCRIPTS =
  'Han Hiragana Katakana Bopomofo Yi Thai Lao Khmer Myanmar Tai_Le New_Tai_Lue Tai_Tham Tai_Viet Javanese Balinese'
    .split(' ')
    .map(script => String.raw`\p{sc=${script}}`)
    .join('')

// A later role overrides an earlier one.
const roles = {
  Letter: `${LETTER}|${FUTURE_LETTER}`,
  // The marks that lengthen and repeat kana belong to no one script.
  Unspaced: `(?=${LETTER})[${UNSPACED_SCRIPTS}ーｰﾞﾟ〆〱-〵]`,
  Digit: String.raw`[\p{Nd}]`,
  Skipped: String.raw`[\p{DI}\u0640]`,
  Space: String.raw`[\p{space}]`,
  Dash: String.raw`[\p{Dash}]`,
  Quote: "['`´ʹʻʼʽ׳‘-‛′‹›＇Ꞌꞌ]",
  DoubleQuote: '["«»ʺˮ״“-‟″〝-〟＂]',
}

export const folder = 'search'

export const tables = {
  searchRoles: await classTable(
    'searchRoleOf',
    'What words are made of, and what a loose search skips or takes for the same.',
    roles,
    'Role',
  ),
  punctuation: await classTable('isPunctuation', '1 for punctuation, which a query skips.', [
    String.raw`[\p{P}]`,
  ]),
  capitals: await classTable('isCapital', '1 for a capital, which may begin a word at a hump.', [
    String.raw`[\p{Lu}\p{Lt}]`,
  ]),
}
