import { constEnum, valueTrie } from '../pack.mjs'
import { combiningClasses, setOf } from '../unicode.mjs'

const classes = combiningClasses()
const inherited = await setOf('Script/Inherited')
const letters = await setOf('General_Category/Letter')
const latinOrGreek = await setOf('Script/Latin', 'Script/Greek')
const hebrewOrArabic = await setOf('Script_Extensions/Hebrew', 'Script_Extensions/Arabic')
const nonspacing = await setOf('General_Category/Nonspacing_Mark')
// Madda and hamza spell other letters; they are not vowels.
const arabicLetterParts = [0x653, 0x654, 0x655]
const kanaVoicing = [0x3099, 0x309a]

const accentRoles = ['None', 'Letter', 'Accent', 'Point']
const accentRoleOf = codePoint => {
  if (letters.has(codePoint)) return latinOrGreek.has(codePoint) ? 'Letter' : 'None'
  if (!nonspacing.has(codePoint) || !classes.has(codePoint)) return 'None'
  if ([...arabicLetterParts, ...kanaVoicing].includes(codePoint)) return 'None'
  if (hebrewOrArabic.has(codePoint)) return 'Point'
  return inherited.has(codePoint) ? 'Accent' : 'None'
}

export const folder = 'normalize'

export const tables = {
  accentRoles: valueTrie(
    'accentRoles',
    'Latin and Greek letters, the accents they lose, and Hebrew and Arabic points.',
    codePoint => accentRoles.indexOf(accentRoleOf(codePoint)),
    constEnum('AccentRole', accentRoles),
  ),
}
