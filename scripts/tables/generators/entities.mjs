import assert from 'node:assert/strict'
import { characterEntities } from 'character-entities'
import { characterEntitiesLegacy } from 'character-entities-legacy'
import { generatedModule, packNumbers, zigzag } from '../tries.mjs'

// The format is described in src/encoding/entity/internal/entityTrie.ts.
const names = Object.keys(characterEntities).sort()
assert.equal(names.length + characterEntitiesLegacy.length, 2231)

let branches = ''
let nodes = 0
let lastName = ''
let lastValue = 0
const values = []
for (const name of names) {
  assert.match(name, /^[A-Za-z][A-Za-z0-9]+$/)
  let shared = 0
  while (name[shared] === lastName[shared]) shared++
  // Depths past the last symbol repeat some letters instead.
  shared = Math.min(shared, 12)
  branches += '#$%&()*+,-./:'[shared] + name.slice(shared)
  nodes += name.length - shared + 1
  lastName = name

  const [first, second, ...more] = Array.from(characterEntities[name], char => char.codePointAt(0))
  const isLegacy = characterEntitiesLegacy.includes(name)
  assert(more.length === 0 && !(second && isLegacy))
  if (isLegacy) branches += '!'
  if (second) branches += ';'
  values.push(zigzag(first - lastValue), ...(second ? [second] : []))
  lastValue = first
}
assert(nodes < 0.5 * 2 ** 15, 'the table of edges must stay sparse')

export const folder = 'encoding/entity'

export const tables = {
  entities: generatedModule(
    `/** The names of HTML's character references. ${branches.length} bytes. */
export const entityNames = '${branches}'`,
    `/** What each name stands for. */\nexport const entityValues = '${packNumbers(values)}'`,
  ),
}
