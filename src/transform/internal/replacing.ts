import { isText, wrongType } from '../../core/check/checks.js'
import { resultFor } from '../../core/read/order.js'
import { cut } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { concatenate } from '../../core/write/concatenate.js'
import { asString, checkedString } from '../../core/write/convert.js'
import { rewound, toRegExp } from '../../regexp/internal/private.js'
import { checkGlobal, hookOf } from '../../regexp/internal/protocol.js'
import { isUnits } from '../../units/isUnits.js'
import { stringOf } from '../../units/stringOf.js'
import type { ReplacePattern, Replacer } from '../types.js'
import { constantly, replaceNeedle, type Substitution } from './replaceNeedle.js'

type StringReplacer = (matched: string, ...rest: unknown[]) => string

/** The caller's function, with its result checked and made a string. */
const checkedReplacer =
  <Rest extends unknown[]>(name: string, replacer: Replacer<Rest>): StringReplacer =>
  (...args) => {
    const result = replacer(...(args as [string, ...Rest]))
    if (typeof result === 'string') return result
    if (typeof result === 'number' || isUnits(result)) return stringOf(result)
    throw wrongType(name, 'the replacer to return text or a number', result)
  }

/** ECMA-262's GetSubstitution where there are no captures, so that `$1` and `$<a>` mean nothing. */
const templateSubstitution = (name: string, needle: string, template: string): Substitution => {
  // Even places hold literal text, and odd ones the character after a dollar sign.
  const parts = template.split(/\$([$&`'])/)
  if (parts.length === 1) return constantly(template)
  return text => index => {
    const pieces = parts.map((part, place) => {
      if (place % 2 === 0 || part === '$') return part
      if (part === '&') return needle
      return part === '`' ? cut(text, 0, index) : cut(text, index + needle.length, text.length)
    })
    return concatenate(name, '', pieces)
  }
}

const callSubstitution =
  (needle: string, replacer: StringReplacer): Substitution =>
  text => {
    const string = asString(text)
    return index => replacer(needle, index, string)
  }

const replaceRegExp = (
  name: string,
  regexp: RegExp,
  by: string | StringReplacer,
  string: string,
): string => {
  if (typeof by !== 'string') return string.replace(rewound(regexp), by)
  try {
    return string.replace(rewound(regexp), by)
  } catch (error) {
    // The engine's own complaint of too long a string.
    throw error instanceof RangeError ? new RangeError(`${name}: ${error.message}`) : error
  }
}

/** `replace` and `replaceAll`. */
export const replacing = <Rest extends unknown[]>(
  name: string,
  pattern: TextLike | RegExp | ReplacePattern,
  replacement: TextLike | Replacer<Rest>,
  all: boolean,
): (<T extends TextLike>(text: T) => Like<T>) => {
  if (all) checkGlobal(name, pattern)
  const hook = hookOf<string>(name, pattern, Symbol.replace)
  if (hook) {
    const given = isUnits(replacement) ? asString(replacement) : replacement
    return text => {
      const result = hook(checkedString(name, text), given)
      return typeof result === 'string' ? resultFor(text, result) : result
    }
  }

  const by =
    typeof replacement === 'function'
      ? checkedReplacer(name, replacement)
      : checkedString(name, replacement)
  if (isText(pattern)) {
    const needle = checkedString(name, pattern)
    const substitution =
      typeof by === 'string' ? templateSubstitution(name, needle, by) : callSubstitution(needle, by)
    return replaceNeedle(name, needle, substitution, all)
  }
  const regexp = toRegExp(name, pattern)
  return text => resultFor(text, replaceRegExp(name, regexp, by, checkedString(name, text)))
}
