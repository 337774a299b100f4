import assert from 'node:assert/strict'
import { classTable } from '../classes.mjs'
import { DIGIT, LETTER, MARK } from '../letters.mjs'
import { constEnum, mappingTrie, unitsOf, valueTrie } from '../tries.mjs'
import { combiningClasses, mappingOf, setOf } from '../unicode.mjs'

const changing = map => new Map([...map].filter(([from, to]) => to.length > 1 || to[0] !== from))
const full = async name =>
  changing(await mappingOf(`Simple_Case_Mapping/${name}`, `Special_Casing/${name}`))

const [lower, upper, title] = await Promise.all(['Lowercase', 'Uppercase', 'Titlecase'].map(full))
const folding = await mappingOf('Case_Folding/C', 'Case_Folding/F')

const titleExceptions = new Map()
for (const codePoint of new Set([...upper.keys(), ...title.keys()])) {
  const [asUpper, asTitle] = [upper, title].map(map => map.get(codePoint) ?? [codePoint])
  if (asUpper.join() !== asTitle.join()) titleExceptions.set(codePoint, asTitle)
}

for (const [from, to] of [...lower, ...upper, ...folding]) {
  assert(unitsOf(to).length <= 4 * unitsOf([from]).length, 'the output of a window has room')
}

const cased = await setOf('Binary_Property/Cased')

const canonical = await mappingOf('Decomposition_Mapping/Canonical')
const expand = codePoint => canonical.get(codePoint)?.flatMap(expand) ?? [codePoint]
const classes = await combiningClasses()
for (const [from, to] of folding) {
  const staysDecomposed = to.every(part => !canonical.has(part) && !classes.has(part))
  assert(canonical.has(from) || staysDecomposed, 'folding keeps a text in NFD')
}

const greekLetters = await setOf('Script/Greek')
const GREEK_BASES = 'ΑΕΗΙΟΥΩΡϒ'
const Greek = {
  BaseMask: 15,
  LastVowel: 7,
  OtherBase: 10,
  Accent: 16,
  Dialytika: 32,
  Ypogegrammeni: 64,
  Mark: 128,
}
const greekMarks = new Map([
  ...[0x300, 0x301, 0x302, 0x303, 0x311, 0x342].map(mark => [mark, Greek.Accent]),
  ...[0x304, 0x306, 0x313, 0x314, 0x343].map(mark => [mark, 0]),
  [0x308, Greek.Dialytika],
  [0x344, Greek.Dialytika | Greek.Accent],
  [0x345, Greek.Ypogegrammeni],
])
const greekValueOf = codePoint => {
  if (greekMarks.has(codePoint)) return Greek.Mark | greekMarks.get(codePoint)
  const isInBlocks =
    (codePoint >= 0x370 && codePoint < 0x400) || codePoint >> 8 === 0x1f || codePoint === 0x2126
  if (!isInBlocks || !greekLetters.has(codePoint) || !cased.has(codePoint)) return 0
  const [base, ...marks] = expand(codePoint)
  const place = GREEK_BASES.indexOf(String.fromCodePoint(...(upper.get(base) ?? [base]))) + 1
  assert(place > 0 || marks.length === 0, 'a Greek letter with marks has one of the listed bases')
  return marks.reduce((value, mark) => value | greekMarks.get(mark), place || Greek.OtherBase)
}

export const folder = 'case'

export const tables = {
  lowercase: mappingTrie('lowercase', 'Full lowercase mappings that need no context.', lower),
  uppercase: mappingTrie('uppercase', 'Full uppercase mappings.', upper),
  titlecase: mappingTrie(
    'titlecase',
    'Full titlecase mappings that differ from uppercase.',
    titleExceptions,
  ),
  folding: mappingTrie('folding', 'Full case folding.', folding),
  casing: await classTable(
    'casingOf',
    'Case_Ignorable, or else Cased.',
    { Ignorable: String.raw`[\p{CI}]`, Cased: String.raw`(?![\p{CI}])[\p{Cased}]` },
    'Casing',
  ),
  greekLetters: valueTrie(
    'greekLetters',
    'For a Greek letter the place of its base, from 1, and its marks. For such a mark, what it is.',
    greekValueOf,
    constEnum('GreekLetter', Greek),
    `export const greekBases = '${GREEK_BASES.replace(/./g, char => `\\u0${char.charCodeAt(0).toString(16)}`)}'`,
  ),
  slugKinds: await classTable(
    'slugKindOf',
    'What a slug makes of a character.',
    { Mark: MARK, Digit: DIGIT, Letter: LETTER, Invisible: String.raw`[\p{DI}]` },
    'SlugKind',
  ),
  softDotted: await classTable('isSoftDotted', '1 for Soft_Dotted.', [String.raw`[\p{SD}]`]),
  defaultIgnorable: await classTable('isDefaultIgnorable', '1 for Default_Ignorable_Code_Point.', [
    String.raw`[\p{DI}]`,
  ]),
}
