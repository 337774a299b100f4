// What the entry costs, in a bundle and in the compiler, and what its doc comments show.
import fc from 'fast-check'
import * as literal from 'ponystring/literal'
import { expect, test } from 'vitest'
import { bundleWithEsbuild } from '../../scripts/build/bundle.mjs'
import { ts } from '../../scripts/build/modules.mjs'
import { compile, typeErrorsIn } from '../support/compile.js'
import { docExamples, guideExamples, runExample } from '../support/examples.js'
import { moduleOf, names } from './proof.js'
import { sample } from './texts.js'

/** The minifier picks its names by how often each letter occurs in the source. */
const withoutShortNames = code => code.replace(/[\w$]+/g, word => (word.length > 2 ? word : '_'))

test.each(['ponystring', 'ponystring/lite', 'ponystring/unicode18'])(
  '%s/literal has the very functions of its edition, and adds nothing to a bundle',
  async edition => {
    const [whole, typed] = await Promise.all(
      [edition, `${edition}/literal`].map(path => import(path)),
    )
    expect(Object.keys(typed)).toHaveLength(23)
    expect(names.filter(name => typed[name] !== whole[name])).toEqual([])
    for (const name of names) {
      const lengthFrom = async path => withoutShortNames(await bundleWithEsbuild(name, path)).length
      expect(await lengthFrom(`${edition}/literal`), name).toBe(await lengthFrom(edition))
    }
  },
)

const WORDS = 'user id first name created at order line item total url http api key v2 count'
const word = fc.constantFrom(...WORDS.split(' '))
const style = fc.constantFrom(
  literal.snakeCase,
  literal.camelCase,
  literal.kebabCase,
  literal.constantCase,
)
const identifier = fc
  .tuple(style, fc.array(word, { minLength: 2, maxLength: 4 }))
  .map(([restyle, words]) => restyle(words.join(' ')))

test.each(['camelCase', 'pascalCase', 'snakeCase', 'kebabCase', 'constantCase'])(
  '1,000 calls of %s on different identifiers take under 500,000 instantiations',
  name => {
    const identifiers = [...new Set(sample(identifier, 2000))].slice(0, 1000)
    const calls = identifiers.map(
      (text, at) => `const it${at}: '${literal[name](text)}' = ${name}('${text}')`,
    )
    const { errors, program } = compile({ calls: moduleOf(calls) })
    expect([calls.length, errors]).toEqual([1000, []])
    expect(program.getInstantiationCount()).toBeLessThan(500_000)
  },
)

test('the compiler reads these types only for a project that imports them', () => {
  const readsThem = (...paths) =>
    compile({ ...paths.map(path => `import 'ponystring${path}'`) })
      .program.getSourceFiles()
      .some(({ fileName }) => fileName.includes('/literal/'))
  expect(readsThem('', '/lite', '/unicode18', '/case', '/fp', '/fp/string')).toBe(false)
  expect(readsThem('/literal')).toBe(true)
})

test('each function has an example, whose result is also its type', () => {
  const examples = docExamples().filter(({ folder }) => folder === 'literal')
  expect(examples.map(({ name }) => name).sort()).toEqual(names)
  const claims = examples
    .flatMap(({ source }) => source.trim().split('\n'))
    .map(line =>
      line.replace(/(.*) \/\/ => (.*)/, 'typeOf($1).is<$2>()').replace('<true>', '<boolean>'),
    )
  expect(typeErrorsIn({ examples: moduleOf(claims) })).toEqual([])
})

test("the guide's example gives the result that it shows, and has that type", () => {
  const [{ source }] = guideExamples('ts').filter(each => each.source.includes('/literal'))
  const code = ts.transpile(source, { module: 'esnext', target: 'es2022' })
  expect(runExample(code)).toEqual({ checks: 1, failures: [] })
  const claim = source.replace(/^(.*) \/\/ => .*/m, 'typeOf($1).is<{ userId: number }>()')
  const typeOf = "import { typeOf } from '../literal/typeOf.js'"
  expect(typeErrorsIn({ guide: `${typeOf}\n${claim}` })).toEqual([])
})
