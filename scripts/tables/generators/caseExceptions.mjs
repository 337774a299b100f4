// An engine maps only to lower and to upper case. The lite edition derives folding and title case
// from those, in src/case/door/lite/. This lists the characters for which that would be wrong.
import assert from 'node:assert/strict'
import { literal } from '../classes.mjs'
import { generatedModule } from '../tries.mjs'
import { labelOf, mappingOf, setOf } from '../unicode.mjs'

const mapperOf = async (...paths) => {
  const mappings = await mappingOf(...paths)
  const mapChar = char =>
    String.fromCodePoint(...(mappings.get(char.codePointAt(0)) ?? [char.codePointAt(0)]))
  return text => [...text].map(mapChar).join('')
}
const [lower, upper, title] = await Promise.all(
  ['Lowercase', 'Uppercase', 'Titlecase'].map(name =>
    mapperOf(`Simple_Case_Mapping/${name}`, `Special_Casing/${name}`),
  ),
)
const fold = await mapperOf('Case_Folding/C', 'Case_Folding/F')

const charsOf = async path => [...(await setOf(path))].map(point => String.fromCodePoint(point))
const cased = await charsOf('Binary_Property/Changes_When_Casemapped')
const titleLetters = await charsOf('General_Category/Titlecase_Letter')

/** Files each character under the first rule that gives its mapping, and fails if none does. */
const sortByRule = (chars, mapping, rules) => {
  const sorted = Object.fromEntries(Object.keys(rules).map(name => [name, []]))
  for (const char of chars) {
    const name = Object.keys(rules).find(each => rules[each](char) === mapping(char))
    assert(name, `no rule of the lite edition maps ${labelOf(char.codePointAt(0))}`)
    sorted[name].push(char)
  }
  return sorted
}

assert(cased.every(char => fold(char) === fold(lower(char))))
const folds = sortByRule(new Set(cased.flatMap(char => [...lower(char)])), fold, {
  usually: char => lower(upper(char)),
  toItself: char => char,
  toUpper: upper,
})

const titles = sortByRule(cased, title, {
  toTitleLetter: char => titleLetters.find(letter => lower(letter) === lower(char)),
  usually: char => upper(char).replace(/(?<=.).+/u, rest => lower(rest).replace('ι', '\u0345')),
  toItself: char => char,
  toUpper: upper,
})

/** The inside of a character class. */
const rangesOf = chars => {
  const has = unit => chars.includes(String.fromCharCode(unit))
  const isInside = char => has(char.charCodeAt(0) - 1) && has(char.charCodeAt(0) + 1)
  const listed = chars.toSorted().map(char => (isInside(char) ? '-' : char))
  return literal(listed.join('').replace(/-+/g, '-')).slice(1, -1)
}

const declare = (about, name, value) => `/** ${about} */\nexport const ${name} = ${value}`

export const folder = 'case'

export const tables = {
  exceptions: {
    lite: generatedModule(
      declare(
        'A run without the small letters that fold to themselves.',
        'foldsByUpper',
        `/[^${rangesOf(folds.toItself)}]+/g`,
      ),
      declare(
        'Small letters that fold to their capitals.',
        'foldsToUpper',
        `/[${rangesOf(folds.toUpper)}]+/g`,
      ),
      declare(
        'The letters that are in title case.',
        'titleLetters',
        literal(titleLetters.join('')),
      ),
      declare(
        'Small letters whose capital is not used in titles.',
        'titlesToItself',
        `/[${rangesOf(titles.toItself)}]/`,
      ),
      declare(
        'Letters whose title case is all capitals.',
        'titlesToUpper',
        `/[${rangesOf(titles.toUpper)}]/`,
      ),
    ),
  },
}
