import { constEnum, valueTrie } from '../tries.mjs'
import { eastAsianWidths, propertyOf, setOf } from '../unicode.mjs'

const widthOf = eastAsianWidths()
const graphemeBreak = await propertyOf('Grapheme_Cluster_Break')
const [unassigned, pictographs, emoji, spacing, invisible] = await Promise.all([
  setOf('General_Category/Unassigned'),
  setOf('Binary_Property/Extended_Pictographic'),
  setOf('Binary_Property/Emoji_Presentation'),
  setOf('General_Category/Spacing_Mark', 'General_Category/Letter'),
  setOf(
    'Binary_Property/Default_Ignorable_Code_Point',
    'General_Category/Format',
    'General_Category/Nonspacing_Mark',
  ),
])

// The grapheme classes already tell most controls and marks, so only what they leave open is stored.
const members = ['ByClass', 'Wide', 'Spacing', 'Invisible']
const memberOf = codePoint => {
  const value = graphemeBreak.get(codePoint) ?? 'Other'
  if (emoji.has(codePoint) || (unassigned.has(codePoint) && pictographs.has(codePoint)))
    return 'Wide'
  if (value === 'Extend') return spacing.has(codePoint) ? 'Spacing' : 'ByClass'
  if (/Control|CR|LF|ZWJ|SpacingMark/.test(value)) return 'ByClass'
  if (invisible.has(codePoint)) return 'Invisible'
  return /[FW]/.test(widthOf(codePoint)) ? 'Wide' : 'ByClass'
}

export const folder = 'layout'

export const tables = {
  widths: valueTrie(
    'widths',
    'Widths that the grapheme class does not tell.',
    codePoint => members.indexOf(memberOf(codePoint)),
    constEnum('Width', members),
  ),
  ambiguous: valueTrie('ambiguous', '1 for East_Asian_Width A.', codePoint =>
    Number(widthOf(codePoint) === 'A'),
  ),
}
