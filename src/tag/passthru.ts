import type { TextLike } from '../core/types.js'
import { checkedString, stringFor } from '../core/write/convert.js'
import { cookedLiterals, interleave } from './internal/template.js'

const NAME = 'passthru'

const literalsOf = (given: readonly TextLike[]): readonly string[] =>
  Array.isArray(given) && !('raw' in given)
    ? Array.from(given, literal => checkedString(NAME, literal))
    : cookedLiterals(NAME, given as TemplateStringsArray)

// Overloads, so that a variable that holds `passthru` can be given another tag.
type Passthru = {
  <Texts extends readonly TextLike[]>(texts: Texts, ...values: unknown[]): string
  (template: TemplateStringsArray, ...values: unknown[]): string
}

/**
 * Returns the same string as a template without a tag, except that a view is written as its text.
 *
 * Like the proposed `String.cooked`, it also takes a plain array of texts in place of a template,
 * and puts a value between each two. A missing value writes nothing, and an extra value is ignored.
 *
 * @example
 * passthru`${2} of ${toUnits('them')}` // => '2 of them'
 * passthru(['a', 'b'], 1) // => 'a1b'
 */
export const passthru: Passthru = (template: readonly TextLike[], ...values: unknown[]) =>
  interleave(NAME, literalsOf(template), index =>
    index < values.length ? stringFor(NAME, values[index]) : '',
  )
