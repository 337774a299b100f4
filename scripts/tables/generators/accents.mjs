import { constEnum, mappingTrie, valueTrie } from '../tries.mjs'
import { combiningClasses, mappingOf, names, setOf } from '../unicode.mjs'

const classes = await combiningClasses()
const inherited = await setOf('Script/Inherited')
const letters = await setOf('General_Category/Letter')
const latinOrGreek = await setOf('Script/Latin', 'Script/Greek')
const hebrewOrArabic = await setOf('Script_Extensions/Hebrew', 'Script_Extensions/Arabic')
// Since Unicode 16, Hebrew is among the scripts of the dot above and the diaeresis. They are accents.
const usedInLatin = await setOf('Script_Extensions/Latin')
const nonspacing = await setOf('General_Category/Nonspacing_Mark')
// Madda and hamza spell other letters; they are not vowels.
const arabicLetterParts = [0x653, 0x654, 0x655]
const kanaVoicing = [0x3099, 0x309a]

const cyrillicVowels = 'аеиоуыэюяєіъѣәөүұАЕИОУЫЭЮЯЄІЪѢӘӨҮҰ'

const accentRoles = ['None', 'Letter', 'Accent', 'Point', 'CyrillicVowel']
const accentRoleOf = codePoint => {
  if (cyrillicVowels.includes(String.fromCodePoint(codePoint))) return 'CyrillicVowel'
  if (letters.has(codePoint)) return latinOrGreek.has(codePoint) ? 'Letter' : 'None'
  if (!nonspacing.has(codePoint) || !classes.has(codePoint)) return 'None'
  if ([...arabicLetterParts, ...kanaVoicing].includes(codePoint)) return 'None'
  if (hebrewOrArabic.has(codePoint) && !usedInLatin.has(codePoint)) return 'Point'
  return inherited.has(codePoint) ? 'Accent' : 'None'
}

/** The usual ASCII spellings of Latin letters, by their names. Capitals are spelled as lodash does. */
const SPELLINGS = {
  AE: 'Ae',
  OE: 'Oe',
  THORN: 'Th',
  'SHARP S': 'SS',
  IJ: 'IJ',
  DZ: 'DZ',
  LJ: 'LJ',
  NJ: 'NJ',
  FF: 'FF',
  FI: 'FI',
  FL: 'FL',
  FFI: 'FFI',
  FFL: 'FFL',
  ST: 'ST',
  'LONG S T': 'ST',
  'D WITH SMALL LETTER Z': 'Dz',
  'L WITH SMALL LETTER J': 'Lj',
  'N WITH SMALL LETTER J': 'Nj',
  'N PRECEDED BY APOSTROPHE': "'N",
  ETH: 'D',
  'AFRICAN D': 'D',
  ENG: 'N',
  KRA: 'K',
  'LONG S': 'S',
  'DOTLESS I': 'I',
  'DOTLESS J': 'J',
  'OPEN E': 'E',
  'OPEN O': 'O',
  SCHWA: 'E',
  'TURNED E': 'E',
  'REVERSED E': 'E',
  ALPHA: 'A',
  GAMMA: 'G',
  'SCRIPT G': 'G',
  IOTA: 'I',
  UPSILON: 'U',
  EZH: 'Z',
  'U BAR': 'U',
  'BARRED O': 'O',
}

const canonical = await mappingOf('Decomposition_Mapping/Canonical')
const spellings = new Map()
for (const [codePoint, name] of await names()) {
  const [, size, letter] =
    name.match(/^LATIN (SMALL|CAPITAL) (?:LETTER|LIGATURE) (.*?)(?: WITH CARON)?$/) ?? []
  // The strokes of these four count as accents.
  if (
    !letter ||
    codePoint < 0x80 ||
    canonical.has(codePoint) ||
    /^[OLDH] WITH STROKE$/.test(letter)
  )
    continue
  const spelling = SPELLINGS[letter] ?? letter.match(/^([A-Z]) WITH /)?.[1]
  if (!spelling || codePoint > 0xffff) continue
  spellings.set(codePoint, size === 'SMALL' ? spelling.toLowerCase() : spelling)
}
// The two cases of a letter may have unlike names, and must be spelled alike.
for (const [capital, [small]] of await mappingOf('Simple_Case_Mapping/Lowercase')) {
  const spelling = spellings.get(small) ?? spellings.get(capital)
  if (!spelling) continue
  spellings.set(small, spelling.toLowerCase())
  if (!spellings.has(capital)) spellings.set(capital, spelling.toUpperCase())
}
const asCodePoints = ([codePoint, spelling]) => [codePoint, [...Buffer.from(spelling)]]

export const folder = 'normalize'

export const tables = {
  spellings: mappingTrie(
    'spellings',
    'Latin letters as ASCII spells them.',
    new Map([...spellings].map(asCodePoints)),
  ),
  accentRoles: valueTrie(
    'accentRoles',
    'Letters that lose accents, those accents, and Hebrew and Arabic points.',
    codePoint => accentRoles.indexOf(accentRoleOf(codePoint)),
    constEnum('AccentRole', accentRoles),
  ),
}
