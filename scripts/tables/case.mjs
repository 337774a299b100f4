import assert from 'node:assert/strict'
import { constEnum, mappingTrie, unitsOf, valueTrie } from '../pack.mjs'
import { mappingOf, setOf } from '../unicode.mjs'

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
  assert(from <= 0xffff || unitsOf(to).length === 2, 'the kernel maps a surrogate pair in place')
}

const cased = await setOf('Binary_Property/Cased')
const ignorable = await setOf('Binary_Property/Case_Ignorable')
const setTrie = async (name, property) => {
  const members = await setOf(`Binary_Property/${property}`)
  return valueTrie(name, `1 for ${property}.`, codePoint => Number(members.has(codePoint)))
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
  casing: valueTrie(
    'casing',
    'Case_Ignorable, or else Cased.',
    codePoint => (ignorable.has(codePoint) ? 1 : cased.has(codePoint) ? 2 : 0),
    constEnum('Casing', ['None', 'Ignorable', 'Cased']),
  ),
  softDotted: await setTrie('softDotted', 'Soft_Dotted'),
  defaultIgnorable: await setTrie('defaultIgnorable', 'Default_Ignorable_Code_Point'),
}
