import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { SNAPSHOT, surface } from '../../scripts/build/surface.mjs'
import { typeErrorsIn } from '../support/compile.js'

const released = readFileSync(SNAPSHOT, 'utf8').trimEnd().split('\n')
const current = surface()

const nameOf = line => line.split(' = ')[0]
/** TypeScript puts the type of a returned function in parentheses if the source does. */
const withoutParentheses = line => line.replace(/=> \(([(<].* => .*)\)$/, '=> $1')
const typeNames = current
  .filter(line => /^ponystring [A-Z]/.test(line))
  .map(line => line.split(' ')[1])

/** Code that compiles if today's declaration can stand wherever this line's could. */
const proofOf = line => {
  const [, path, name, declaration] = line.match(/^(\S+) (\w+) = (.*)$/)
  const signature = declaration.match(/^\w+: (.*)$/)?.[1]
  if (signature) {
    return `import type { ${typeNames} } from 'ponystring'
      ${path.includes('/fp') ? "import type { DataError, Either, Option } from 'ponystring/fp'" : ''}
      import { ${name} as today } from '${path}'
      export const before: ${signature} = today`
  }
  // What a type means to a program shows in the released type test. Here, no member may go.
  const member = declaration.match(/^interface \w+[^<{]*\{ (?:readonly )?(\w+)/)?.[1]
  return `import type { ${name} } from '${path}'
    ${member ? `export type Member = ${name}['${member}']` : ''}`
}

test('no public name or path is removed', () => {
  const names = new Set(current.map(nameOf))
  expect(released.filter(line => !names.has(nameOf(line)))).toEqual([])
})

test('a declaration whose text has changed has only widened', () => {
  const texts = current.map(withoutParentheses)
  const changed = released.filter(
    line => line.includes(' = ') && !texts.includes(withoutParentheses(line)),
  )
  expect(typeErrorsIn({ ...changed.map(proofOf) })).toEqual([])
})

test('a narrowed signature and a lost member would be noticed', () => {
  const lines = [
    released.find(line => line.startsWith('ponystring/units length ')).replace(')', ' | null)'),
    'ponystring/search TextRange = interface TextRange { readonly size: number; }',
  ]
  expect(typeErrorsIn({ ...lines.map(proofOf) })).toHaveLength(2)
})

test('whatever is new is in the snapshot: run "npm run snapshot"', () =>
  expect(current.filter(line => !released.includes(line))).toEqual([]))

test('no public signature has any', () =>
  expect(current.filter(line => /\bany\b/.test(line))).toEqual([]))
