// Writes each call, with the result that it really gives, as code that compiles only if the type agrees.
import fc from 'fast-check'
import * as literal from 'ponystring/literal'
import { identifier, isPlain, sample, texts } from './texts.js'

const PRELUDE = `import { ${Object.keys(literal)} } from 'ponystring/literal'
import { typeOf } from '../literal/typeOf.js'
`

/** A value as an expression, which is also its type. */
const written = value =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

const draws = sample(fc.record({ at: fc.nat(), size: fc.nat(3), other: identifier }), texts.length)

/** Each text with parts of it, which may be empty or half a pair, and with an unrelated text. */
const cases = texts.map((text, index) => {
  const { at, size, other } = draws[index]
  const start = at % (text.length + 1)
  const part = at % 7 === 0 ? other : text.slice(start, start + size)
  const [head, tail] = at % 3 === 0 ? [part, part] : [text.slice(0, start), text.slice(start)]
  return { text, part, head, tail, other }
})

/** The arguments of each call in turn. A function that is not listed takes the text alone. */
const CALLS = {
  stripPrefix: ({ text, head }) => [[head], [text]],
  stripSuffix: ({ text, tail }) => [[tail], [text]],
  startsWith: ({ text, head }) => [[head], [text]],
  endsWith: ({ text, tail }) => [[tail], [text]],
  concat: ({ text, part, other }) => [[other, part].slice(text.length % 3), [text]],
  prepend: ({ text, part, other }) => [[other, part].slice(text.length % 3), [text]],
  surround: ({ text, part, other }) => [[other, part].slice(text.length % 2), [text]],
  replaceLiteral: ({ text, part, other }) => [[part, other], [text]],
  split: ({ text, part }) => [[part], [text]],
  join: ({ text, part, other }) => [[other], [text.split(part, 300)]],
}

const claimOf = (name, calls) => {
  const result = calls.reduce((step, args) => step(...args), literal[name])
  const codeOf = some => name + some.map(args => `(${args.map(written)})`).join('')
  if (typeof result === 'boolean') {
    const [needle, [text]] = calls
    const [yes, no] = result ? [written(text), 'never'] : ['never', written(text)]
    return `(text: ${written(text)}) => ${codeOf([needle])}(text) ? typeOf(text).is<${yes}>() : typeOf(text).is<${no}>();`
  }
  const isExact = calls.flat().every(each => each.length <= 100 && [each].flat().every(isPlain))
  return `typeOf(${codeOf(calls)}).${isExact ? 'is' : 'admits'}<${written(result)}>();`
}

export const names = Object.keys(literal)

/** A line of code for each text. */
export const claimsOf = name =>
  cases.map(each => claimOf(name, CALLS[name]?.(each) ?? [[each.text]]))

/** Different steps of each function, with the code that makes each. */
const STEPS = [
  ...names.filter(name => !(name in CALLS)).map(name => ({ code: name, step: literal[name] })),
  ...[
    'stripPrefix',
    'stripSuffix',
    'concat',
    'prepend',
    'surround',
    'split',
    'replaceLiteral',
  ].flatMap(name =>
    [' ', '_'].map(mark => {
      const args = name === 'replaceLiteral' ? ['a', mark] : [mark]
      return { code: `${name}(${args.map(written)})`, step: literal[name](...args) }
    }),
  ),
]

/** In an array, the compiler drops a function whose type it takes for a subtype of another's. */
export const claimsOfPairs = () =>
  STEPS.flatMap((one, at) => STEPS.slice(at + 1).map(other => [one, other])).flatMap(pair =>
    [' a_B ', 'Ab_c'].map(text => {
      const results = pair.map(({ step }) => written(step(text))).join(' | ')
      return `typeOf([${pair.map(({ code }) => code)}].map(step => step(${written(text)}))).is<(${results})[]>();`
    }),
  )

export const moduleOf = claims => PRELUDE + claims.join('\n')
