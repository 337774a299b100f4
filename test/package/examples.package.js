import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { expect, test } from 'vitest'
import { typeErrorsIn } from '../support/compile.js'
import { docExamples, guideExamples } from '../support/examples.js'

/** A call that is shown to throw may be refused by the compiler too. */
const unexpected = errors => errors.filter(error => !error.includes('// throws'))

test('the compiler can object', () =>
  expect(typeErrorsIn({ wrong: "import { nfc } from 'ponystring'; nfc(1)" })).toHaveLength(1))

test('the examples of doc comments compile', () => {
  const examples = docExamples()
  const blocks = isFp =>
    examples
      .filter(({ folder }) => (folder === 'fp') === isFp)
      .map(({ source }) => `{\n${source}}`)
      .join('\n')
  const rootOnly = Object.keys(ponystring).filter(name => !(name in fp))
  expect(
    unexpected(
      typeErrorsIn({
        root: `import { ${Object.keys(ponystring)} } from 'ponystring'\n${blocks(false)}`,
        fp: `import { ${rootOnly} } from 'ponystring'
        import { ${Object.keys(fp)} } from 'ponystring/fp'\n${blocks(true)}`,
      }),
    ),
  ).toEqual([])
})

// Those in JavaScript annotate no parameter.
test.each([
  ['js', { noImplicitAny: false, types: ['node'] }],
  ['ts', {}],
])('the %s examples of the guides compile', (language, options) => {
  const sources = guideExamples(language).map(({ source }) => source)
  expect(sources.length).toBeGreaterThan(0)
  expect(unexpected(typeErrorsIn({ ...sources }, options))).toEqual([])
})
