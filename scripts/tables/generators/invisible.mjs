import { constEnum, valueTrie } from '../tries.mjs'
import { setOf, valuesOf } from '../unicode.mjs'

const both = (a, b) => new Set([...a].filter(codePoint => b.has(codePoint)))
const without = (a, b) => new Set([...a].filter(codePoint => !b.has(codePoint)))

const BRAILLE_BLANK = 0x2800

const invisible = without(
  await setOf('Binary_Property/Default_Ignorable_Code_Point', 'General_Category/Control'),
  await setOf('Binary_Property/White_Space'),
).add(BRAILLE_BLANK)
const lettersAndMarks = without(
  await setOf('General_Category/Letter', 'General_Category/Mark'),
  invisible,
)
const cursive = await setOf('Joining_Type/Dual_Joining', 'Joining_Type/Left_Joining')
const viramas = await setOf(
  'Indic_Syllabic_Category/Virama',
  'Indic_Syllabic_Category/Invisible_Stacker',
)

// A script uses joiners if its letters join, or if it has a virama that forms conjuncts. What it
// shares with Latin, such as the acute accent, does not count.
const joinerScripts = []
for (const script of valuesOf('Script').filter(name => name !== 'Common' && name !== 'Inherited')) {
  const members = await setOf(`Script/${script}`)
  if ([...cursive, ...viramas].some(codePoint => members.has(codePoint)))
    joinerScripts.push(`Script_Extensions/${script}`)
}
const usesJoiners = without(await setOf(...joinerScripts), await setOf('Script_Extensions/Latin'))

// A byte has no bit to spare, so the only invisible characters that count as marks are the selectors.
const marks = without(
  await setOf('General_Category/Mark'),
  without(invisible, await setOf('Binary_Property/Variation_Selector')),
)

const traits = Object.entries({
  Invisible: invisible,
  Mark: marks,
  Emoji: await setOf('Binary_Property/Extended_Pictographic', 'Binary_Property/Emoji_Modifier'),
  Ideograph: await setOf('Binary_Property/Ideographic'),
  Mongolian: both(await setOf('Script/Mongolian'), lettersAndMarks),
  UsesJoiners: both(usesJoiners, lettersAndMarks),
  Cursive: cursive,
  Virama: viramas,
})

export const folder = 'segment'

export const tables = {
  shapingTraits: valueTrie(
    'shapingTraits',
    'A bit for each trait: what is invisible, and what an invisible character can shape.',
    codePoint => traits.reduce((bits, [, set], bit) => bits | (set.has(codePoint) << bit), 0),
    constEnum('Trait', Object.fromEntries(traits.map(([name], bit) => [name, 1 << bit]))),
  ),
}
