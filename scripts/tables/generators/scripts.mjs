import assert from 'node:assert/strict'
import { compile, FUTURE_LETTER } from '../classes.mjs'
import { constEnum, valueTrie } from '../tries.mjs'
import { setOf, valuesOf } from '../unicode.mjs'
import { DEFAULT_VERSION } from '../versions.mjs'

// UTS #39's highly restrictive sets. Each counts as one script, and takes the place of its members.
const WRITING_SYSTEMS = {
  Japanese: ['Latin', 'Han', 'Hiragana', 'Katakana'],
  Chinese: ['Latin', 'Han', 'Bopomofo'],
  Korean: ['Latin', 'Han', 'Hangul'],
}
const countsAs = script => {
  const systems = Object.keys(WRITING_SYSTEMS).filter(name =>
    WRITING_SYSTEMS[name].includes(script),
  )
  return systems.length > 0 ? systems : [script]
}

const inWords = await setOf(...['Letter', 'Mark', 'Number'].map(name => `General_Category/${name}`))
const futureLetter = await compile(FUTURE_LETTER)

// Later versions list scripts for accents such as the caron, but not every script that uses them:
// Nivkh puts a caron on a Cyrillic letter. So what fits any script in the default version still does.
const NEUTRAL = ['Common', 'Inherited']
const neutral = new Set()
for (const script of NEUTRAL) {
  const path = `@unicode/unicode-${DEFAULT_VERSION}/Script_Extensions/${script}/code-points.mjs`
  for (const codePoint of (await import(path)).default) neutral.add(codePoint)
}

const scriptsOf = new Map()
for (const script of valuesOf('Script_Extensions').filter(name => !NEUTRAL.includes(name))) {
  for (const codePoint of await setOf(`Script_Extensions/${script}`)) {
    if (inWords.has(codePoint) && !neutral.has(codePoint))
      scriptsOf.set(codePoint, new Set([...(scriptsOf.get(codePoint) ?? []), ...countsAs(script)]))
  }
}

const keyOf = codePoint => {
  if (scriptsOf.has(codePoint)) return [...scriptsOf.get(codePoint)].sort().join()
  return inWords.has(codePoint) || futureLetter.test(String.fromCodePoint(codePoint))
    ? 'Any'
    : 'NotInWord'
}

const SPECIAL = ['NotInWord', 'Any']
const keys = [...new Set([...scriptsOf.keys()].sort((a, b) => a - b).map(keyOf))]
const shared = keys.filter(key => key.includes(','))
const values = [...SPECIAL, ...shared, ...keys.filter(key => !key.includes(','))]
const valueOf = key => {
  assert(values.includes(key), `${key} has no character of its own`)
  return values.indexOf(key)
}

export const folder = 'segment'

export const tables = {
  wordScripts: valueTrie(
    'wordScripts',
    'Script_Extensions of letters, marks and digits: a `Script`, a set of scripts, or else the number of one script.',
    codePoint => valueOf(keyOf(codePoint)),
    constEnum('Script', [...SPECIAL, 'FirstSet']),
    `/** The numbers of the scripts in each set, from \`Script.FirstSet\` on. */
export const scriptSets: readonly (readonly number[] | undefined)[] = ${JSON.stringify(
      shared.map(key =>
        key
          .split(',')
          .map(valueOf)
          .sort((a, b) => a - b),
      ),
    )}`,
  ),
}
