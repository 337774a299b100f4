import { checkString, outOfRange } from '../core/check/checks.js'
import { checkNotTag } from '../core/check/misuse.js'
import { compile, flagLetters, isRegExp } from '../regexp/internal/private.js'
import { forUnicodeSets, literal } from './internal/regexSource.js'
import { checkDefinite, checkedText, deeper, rawLiterals } from './internal/template.js'
import type { Tag } from './types.js'

/** An escape, a bracket, or the opening of a capturing group. */
const TOKEN = /\\(?:([1-9]\d*)|[^])|[[\]]|\((?!\?(?!<[^=!]))/g

/** What the source so far has opened. */
interface Position {
  classDepth: number
  groups: number
}

/** Follows some source, and gives it back with its back-references moved by `shift`. */
const follow = (position: Position, source: string, classesNest: boolean, shift = 0): string =>
  source.replace(TOKEN, (token, reference: string | undefined) => {
    if (token === '[') position.classDepth = classesNest ? position.classDepth + 1 : 1
    else if (token === ']') position.classDepth = Math.max(position.classDepth - 1, 0)
    else if (position.classDepth === 0 && token === '(') position.groups++
    else if (position.classDepth === 0 && reference) return `\\${Number(reference) + shift}`
    // The backslash belongs to the template, and the u flag would refuse it.
    return token === '\\`' ? '`' : token
  })

const checkEmbeddable = (inner: RegExp, flags: string, position: Position): void => {
  if (position.classDepth > 0)
    throw new TypeError(`regex: ${inner} cannot be inside a character class`)
  const outer = flags.replace('v', 'uv')
  const lost = flagLetters(inner)
    .replace(/[dgy]/g, '')
    .split('')
    .filter(flag => outer.indexOf(flag) < 0)
  if (lost.length > 0)
    throw new TypeError(
      `regex: ${inner} would lose its ${lost[0]} flag; pass that flag to regex() too`,
    )
}

/** The source with each escape as one letter, so that what is left of its syntax is live. */
const live = (source: string): string => source.replace(/\\[^]/g, '_')

/** The source on both sides of an empty value in a class. */
const afterEmpty = (before: string, after: string): [string, string] => [
  // With the value gone, a dash would join its neighbours, and a caret would negate the class.
  /(?:^|[^-])-$/.test(live(before)) ? `${before.slice(0, -1)}\\-` : before,
  after.replace(/^(?:\^|-(?!-))/, '\\$&'),
]

const checkClassMember = (text: string, flags: string): string => {
  if (/[uv]/.test(flags) || !/[\ud800-\udbff][\udc00-\udfff]/.test(text)) return text
  throw new TypeError(
    `regex: a character class would split ${JSON.stringify(text)} into code units; pass the u flag to regex()`,
  )
}

/** An array's own string would hide an item that has no text. */
const textOf = (value: unknown, depth = 0): string => {
  if (Array.isArray(value)) for (const item of value) textOf(item, deeper('regex', depth))
  return checkedText('regex', value, 'text, a number or a RegExp')
}

/** Whether a value is a count here. Text that is no number leaves the braces literal. */
const isCount = (before: string, value: unknown, text: string, after: string): boolean => {
  if (!/[^(|^]\{(?:\d+,)?$/.test(live(before)) || !/^(?:\d*[,}]|$)/.test(after)) return false
  if (/^\d+$/.test(text)) return true
  if (typeof value === 'number') throw outOfRange('regex', 'a whole number as a count', value)
  return false
}

/**
 * Returns a tag that builds a RegExp with these flags. Backslashes in the template need no doubling.
 *
 * A text value matches literally, also inside a character class, and a quantifier after it applies
 * to the whole value. A whole number inside `{…}` is a count. In a class, a character above U+FFFF
 * needs the `u` or `v` flag, and a dash beside an empty value matches a dash. `null` and `undefined`
 * are a `TypeError`, and so is an object with no `toString` of its own or of its class.
 *
 * A RegExp value is embedded as a group and takes on the outer flags. It is a `TypeError` if it has
 * a flag that the outer RegExp lacks. Its back-references keep working, and its groups count in
 * the numbering of the whole RegExp. Under `v`, its character classes keep their meaning, so `&&`
 * in a RegExp without that flag is no operator. With `i` and `v`, `\P{Ll}` also leaves out capitals,
 * as it does in any RegExp with those flags.
 *
 * @example
 * regex('i')`^${'a.b'}+$`.test('A.Ba.b') // => true
 * regex()`^${/\d|x/}{${2}}$`.test('1x') // => true
 * regex()`[${'😀'}]` // throws TypeError
 */
export const regex = (flags = ''): Tag<RegExp> => {
  checkNotTag('regex', flags)
  compile('regex', '', checkString('regex', flags))
  const classesNest = flags.indexOf('v') >= 0
  return (template, ...values) => {
    const literals = rawLiterals('regex', template)
    const position = { classDepth: 0, groups: 0 }
    let source = follow(position, literals[0], classesNest)
    for (let index = 1; index < literals.length; index++) {
      const value = values[index - 1]
      let after = literals[index]
      if (isRegExp(value)) {
        checkEmbeddable(value, flags, position)
        const isRespelled = classesNest && flagLetters(value).indexOf('v') < 0
        const inner = isRespelled ? forUnicodeSets(value.source) : value.source
        source += `(?:${follow(position, inner, classesNest, position.groups)})`
      } else {
        const text = textOf(checkDefinite('regex', value))
        if (position.classDepth === 0)
          source += isCount(source, value, text, after) ? text : `(?:${literal(text)})`
        else if (text === '') [source, after] = afterEmpty(source, after)
        else source += literal(checkClassMember(text, flags))
      }
      source += follow(position, after, classesNest)
    }
    return compile('regex', source, flags)
  }
}
