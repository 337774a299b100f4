import assert from 'node:assert/strict'
import { constEnum, generatedModule, mappingTrie, unitsOf, valueTrie } from '../tries.mjs'
import { combiningClasses, isHangulSyllable, mappingOf, setOf, valuesOf } from '../unicode.mjs'

const classes = await combiningClasses()
const classOf = codePoint => classes.get(codePoint) ?? 0
const ranks = [...new Set([0, ...classes.values()])].sort((a, b) => a - b)

const canonical = await mappingOf('Decomposition_Mapping/Canonical')
for (const codePoint of canonical.keys())
  if (isHangulSyllable(codePoint)) canonical.delete(codePoint)

const compatibility = await mappingOf(
  ...valuesOf('Decomposition_Mapping')
    .filter(type => type !== 'Canonical')
    .map(type => `Decomposition_Mapping/${type}`),
)

const excluded = await setOf('Binary_Property/Full_Composition_Exclusion')
const composites = [...canonical].filter(([codePoint]) => !excluded.has(codePoint))
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i)
const seconds = new Set([
  ...composites.map(([, pair]) => pair[1]),
  ...range(0x1161, 0x1175),
  ...range(0x11a8, 0x11c2),
])

const expand = (codePoint, ...maps) =>
  maps
    .find(map => map.has(codePoint))
    ?.get(codePoint)
    .flatMap(part => expand(part, ...maps)) ?? [codePoint]

// What the engine in src/normalize/internal/ takes for granted.
assert(ranks.length <= 64, 'a rank has six bits')
const farBlocks = new Set()
for (const [composite, pair] of composites) {
  assert.equal(pair.length, 2)
  assert.equal(unitsOf([composite]).length, unitsOf([pair[0]]).length, 'it replaces its starter')
  assert(classOf(composite) === 0 && classOf(pair[0]) === 0, 'only starters compose')
  assert(!seconds.has(composite), 'a composite does not compose with what is before it')
  assert(!canonical.has(pair[1]) && !compatibility.has(pair[1]), 'a second never decomposes')
  const isFirstInBlock = ([other, parts]) =>
    other >= composite || other >> 8 !== composite >> 8 || parts.join() !== pair.join()
  assert([...canonical].every(isFirstInBlock), 'the search for a pair takes the first in a block')
  if (composite >> 8 === pair[0] >> 8) continue
  assert(pair[0] < 0x2000 && pair[1] < 0x400, 'only Latin and Greek compose into another block')
  farBlocks.add(composite & ~0xff)
}
for (const codePoint of [...canonical.keys(), ...compatibility.keys()]) {
  assert(codePoint >= (canonical.has(codePoint) ? 0xc0 : 0xa0))
  const parts = expand(codePoint, canonical, compatibility)
  const beginsSegment = classOf(parts[0]) === 0 && !seconds.has(parts[0])
  const longest = beginsSegment ? 18 : 4 * unitsOf([codePoint]).length
  assert(unitsOf(parts).length <= longest, 'the output of a window has room')
  const [first] = expand(codePoint, canonical)
  assert(
    first === codePoint || (classOf(first) === 0) === (classOf(parts[0]) === 0),
    'a canonical decomposition begins with a starter in both forms or in neither',
  )
  assert(!expand(codePoint, canonical, compatibility).some(isHangulSyllable))
  assert(classOf(codePoint) === 0 || excluded.has(codePoint), 'a mark decomposes in every form')
  for (const maps of [[canonical], [canonical, compatibility]]) {
    const order = expand(codePoint, ...maps).map(classOf)
    assert(order.every((next, i) => next === 0 || i === 0 || order[i - 1] <= next))
  }
}
assert(Math.min(...classes.keys(), ...excluded, ...seconds) >= 0x300)

/** The high surrogates under which some of these code points lie, counted from U+D800. */
const highsOf = codePoints =>
  [
    ...new Set(
      [...codePoints]
        .filter(codePoint => codePoint > 0xffff)
        .map(codePoint => (codePoint >> 10) - 0x40),
    ),
  ].sort((a, b) => a - b)
// The first is the windows' sentinel, which no table may pass.
const busyHighs = highsOf([0x10000, ...classes.keys(), ...canonical.keys(), ...seconds])
const compatibleHighs = highsOf(compatibility.keys()).filter(high => !busyHighs.includes(high))

// What the lite edition takes for granted, in src/normalize/door/lite/ and internal/lite/.
const withClass = value => [...classes.keys()].filter(mark => classOf(mark) === value)
assert.deepEqual([classOf(0x334), withClass(ranks.at(-1))], [ranks[1], [0x345]])
for (const [, [, second]] of composites) {
  const isInTail = ([composite]) =>
    composite >> 8 === second >> 8 && expand(composite, canonical).includes(second, 1)
  assert((second >> 8 === 3 && classOf(second) > 0) || composites.some(isInTail))
}
const startersOfMarks = []
for (const codePoint of [...canonical.keys(), ...compatibility.keys()]) {
  for (const maps of [[canonical], [canonical, compatibility]]) {
    const order = expand(codePoint, ...maps).map(classOf)
    assert(order[0] === 0 || !order.includes(0), 'what begins with a mark is all marks')
  }
  if (classOf(codePoint) === 0 && classOf(expand(codePoint, canonical)[0]) > 0)
    startersOfMarks.push(codePoint)
}

export const folder = 'normalize'

export const tables = {
  exceptions: {
    lite: generatedModule(
      `/** The starters that decompose to marks. */\nexport const startersOfMarks = [${startersOfMarks.join(', ')}]`,
    ),
  },
  classRanks: valueTrie(
    'classRanks',
    'The place of each combining class among those in use.',
    codePoint => ranks.indexOf(classOf(codePoint)),
    `/** The combining class that each rank stands for. */\nexport const classOfRank = [${ranks.join(', ')}]`,
    `/** The high surrogates, from U+D800, under which some code point is no yes-starter in any form. */\nexport const busyHighs = [${busyHighs.join(', ')}]`,
    `/** Those under which that holds only for the compatibility forms. */\nexport const compatibleHighs = [${compatibleHighs.join(', ')}]`,
  ),
  canonical: mappingTrie('canonical', 'Canonical mappings, one step, without Hangul.', canonical),
  compatibility: mappingTrie('compatibility', 'Compatibility mappings, one step.', compatibility),
  composition: valueTrie(
    'composition',
    'What never composes, and what may compose with the starter before it.',
    codePoint => (excluded.has(codePoint) ? 1 : seconds.has(codePoint) ? 2 : 0),
    constEnum('Composition', ['None', 'Excluded', 'CombinesBackward']),
    `/** The blocks with composites whose first part lies in another. */\nexport const farBlocks = [${[...farBlocks].join(', ')}]`,
  ),
}
