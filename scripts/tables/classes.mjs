// Tables of character classes that an engine knows too. Each class is defined once, as a pattern
// with `\p{…}`. The pattern makes a trie from one version's data, and lite hands it to the engine.
import { constEnum, generatedModule, packValues } from './tries.mjs'
import { load, UNICODE_VERSION } from './unicode.mjs'
import { DEFAULT_VERSION, LATER_VERSIONS } from './versions.mjs'

const SHORT_NAMES = {
  L: 'General_Category/Letter',
  Lu: 'General_Category/Uppercase_Letter',
  Lt: 'General_Category/Titlecase_Letter',
  Ll: 'General_Category/Lowercase_Letter',
  Lm: 'General_Category/Modifier_Letter',
  Lo: 'General_Category/Other_Letter',
  M: 'General_Category/Mark',
  N: 'General_Category/Number',
  Nd: 'General_Category/Decimal_Number',
  P: 'General_Category/Punctuation',
  Cn: 'General_Category/Unassigned',
  CI: 'Binary_Property/Case_Ignorable',
  DI: 'Binary_Property/Default_Ignorable_Code_Point',
  ExtPict: 'Binary_Property/Extended_Pictographic',
  NChar: 'Binary_Property/Noncharacter_Code_Point',
  Pat_Syn: 'Binary_Property/Pattern_Syntax',
  RI: 'Binary_Property/Regional_Indicator',
  SD: 'Binary_Property/Soft_Dotted',
  space: 'Binary_Property/White_Space',
}

const pathOf = name =>
  SHORT_NAMES[name] ??
  (name.startsWith('sc=') ? `Script/${name.slice(3)}` : `Binary_Property/${name}`)

/** A property's code points, as lists of consecutive ones. */
const runsOf = async (name, version) => {
  const runs = []
  for (const codePoint of await load(pathOf(name), version)) {
    if (runs.at(-1)?.at(-1) === codePoint - 1) runs.at(-1).push(codePoint)
    else runs.push([codePoint])
  }
  return runs
}

/** The inside of a character class. */
const rangesOf = runs => {
  const escape = codePoint => `\\u{${codePoint.toString(16)}}`
  return runs.map(run => [...new Set([run[0], run.at(-1)])].map(escape).join('-')).join('')
}

/**
 * Unicode 17 took ★ and some 660 other symbols out of Extended_Pictographic. So where a pattern says
 * `\p{ExtPict}`, lite adds the default version's runs that have lost a member.
 */
const latest = new Set(await load(pathOf('ExtPict'), Object.values(LATER_VERSIONS).at(-1)))
const broken = (await runsOf('ExtPict', DEFAULT_VERSION)).filter(run =>
  run.some(codePoint => !latest.has(codePoint)),
)
const forLite = pattern =>
  pattern.replace('\\p{ExtPict}', `\\p{Extended_Pictographic}${rangesOf(broken)}`)

/** A pattern, whose every `\p{…}` stands in brackets, as a RegExp on this version's data. */
export const compile = async pattern => {
  const parts = pattern.split(/\\p\{(.*?)\}/)
  const filled = await Promise.all(
    parts.map((part, place) => (place % 2 ? runsOf(part).then(rangesOf) : part)),
  )
  return new RegExp(filled.join(''), 'u')
}

/** The unassigned code points that a later version may make letters: all that it has not reserved. */
export const FUTURE_LETTER = String.raw`(?![\p{Extended_Pictographic}\p{Pat_Syn}\p{DI}\p{NChar}])[\p{Cn}]`

/** A string literal in ASCII, for a text in the Basic Multilingual Plane. */
export const literal = text =>
  JSON.stringify(text).replace(
    /[^ -~]/g,
    char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/**
 * The `code` of a module, and of its `lite` variant, that exports a function called `name`. That
 * gives the place from 1 of the last pattern that a code point matches, or 0. With a `type`, the
 * keys of `patterns` are the members of that enum after `None`.
 */
export const classTable = async (name, about, patterns, type) => {
  const sources = Object.values(patterns)
  const regexps = await Promise.all(sources.map(compile))
  const packed = packValues(codePoint => {
    const char = String.fromCodePoint(codePoint)
    return regexps.findLastIndex(regexp => regexp.test(char)) + 1
  })
  const enums = type ? [constEnum(type, ['None', ...Object.keys(patterns)])] : []
  const code = generatedModule(
    `import type { ValueTrie } from '../../trie/trie.js'\nimport { valueAt } from '../../trie/valueAt.js'`,
    ...enums,
    `/** Unicode ${UNICODE_VERSION}, ${packed.length} bytes. */
const trie: ValueTrie = {
  packed: '${packed}',
  blocks: [],
}`,
    `/** ${about} */
export const ${name} = (codePoint: number): ${type ?? 'number'} => valueAt(trie, codePoint)`,
  )
  const lite = generatedModule(
    `import { classifier } from '../../../core/host/unicode.js'`,
    ...enums,
    `/** ${about} */
export const ${name} = /* @__PURE__ */ classifier([
${sources.map(source => `  ${literal(forLite(source))},\n`).join('')}])`,
  )
  return { code, lite }
}
