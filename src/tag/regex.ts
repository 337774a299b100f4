import { checkString } from '../core/check/checks.js'
import { escapeRegExp } from '../regexp/escapeRegExp.js'
import { compile, flagLetters, isRegExp } from '../regexp/internal/private.js'
import { definiteString, rawLiterals } from './internal/template.js'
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
    throw new TypeError(`regex: ${inner} cannot stand in a character class`)
  const outer = flags.replace('v', 'uv')
  const lost = flagLetters(inner)
    .replace(/[dgy]/g, '')
    .split('')
    .filter(flag => outer.indexOf(flag) < 0)
  if (lost.length > 0)
    throw new TypeError(`regex: ${inner} would lose its ${lost[0]} flag; give it to regex() too`)
}

/**
 * A RegExp from the raw literals. Text matches literally, in a class too, and a quantifier after it
 * applies to all of it. A RegExp is embedded as a group, and its back-references follow it. A whole
 * number after `{` is a count.
 *
 * @example
 * regex('i')`^${'a.b'}+$`.test('A.Ba.b') // => true
 * regex()`^${/\d|x/}{${2}}$`.test('1x') // => true
 */
export const regex = (flags = ''): Tag<RegExp> => {
  compile('regex', '', checkString('regex', flags))
  const classesNest = flags.indexOf('v') >= 0
  return (template, ...values) => {
    const literals = rawLiterals('regex', template)
    const position = { classDepth: 0, groups: 0 }

    const sourceOf = (value: unknown, index: number): string => {
      if (isRegExp(value)) {
        checkEmbeddable(value, flags, position)
        return `(?:${follow(position, value.source, classesNest, position.groups)})`
      }
      const text = definiteString('regex', value)
      // With nothing before it, a caret would negate the class.
      if (position.classDepth > 0)
        return text === '' && literals[index + 1][0] === '^' ? '\\' : escapeRegExp(text)
      const before = literals[index].replace(/\\[^]/g, '_')
      const opensCount = /\{(?:\d+,)?$/.test(before) || (before === ',' && isCount)
      isCount = opensCount && typeof value === 'number' && /^\d+$/.test(text)
      return isCount ? text : `(?:${escapeRegExp(text)})`
    }

    let isCount = false
    let source = follow(position, literals[0], classesNest)
    for (let index = 1; index < literals.length; index++) {
      source += sourceOf(values[index - 1], index - 1)
      source += follow(position, literals[index], classesNest)
    }
    return compile('regex', source, flags)
  }
}
