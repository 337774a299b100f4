import { isText, wrongType } from '../../core/check/checks.js'
import { resultFor } from '../../core/read/order.js'
import type { Like, TextLike } from '../../core/types.js'
import { asString, checkedString, stringFor } from '../../core/write/convert.js'
import { toRegExp } from '../../regexp/internal/private.js'
import { hookOf } from '../../regexp/internal/protocol.js'
import { isUnits } from '../../units/isUnits.js'
import type { ReplacePattern, Replacer } from '../types.js'
import { constantly, replaceNeedle, type Substitution } from './replaceNeedle.js'
import { replaceRegExp, type StringReplacer } from './replaceRegExp.js'
import { readTemplate } from './template.js'

/** The caller's function, with its result checked and made a string. */
const checkedReplacer =
  <Rest extends unknown[]>(name: string, replacer: Replacer<Rest>): StringReplacer =>
  (...args) => {
    const result = replacer(...(args as [string, ...Rest]))
    if (typeof result === 'string') return result
    if (typeof result === 'number' || isUnits(result)) return stringFor(name, result)
    throw wrongType(name, 'the replacer to return text or a number', result)
  }

const templateSubstitution = (name: string, needle: string, template: string): Substitution => {
  // With no captures, `$1` means nothing.
  if (!/\$[$&`']/.test(template)) return constantly(template)
  const fill = readTemplate(name, template, false)
  return text => index => fill({ 0: needle, length: 1, index }, text)
}

const callSubstitution =
  (needle: string, replacer: StringReplacer): Substitution =>
  text => {
    const string = asString(text)
    return index => replacer(needle, index, string)
  }

/** `replace` and `replaceAll`. */
export const replacing = <Rest extends unknown[]>(
  name: string,
  pattern: TextLike | RegExp | ReplacePattern,
  replacement: TextLike | Replacer<Rest>,
  all: boolean,
): (<T extends TextLike>(text: T) => Like<T>) => {
  const hook = hookOf<string>(name, pattern, Symbol.replace)
  if (hook) {
    const given = isUnits(replacement) ? checkedString(name, replacement) : replacement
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
  return replaceRegExp(name, toRegExp(name, pattern), by)
}
