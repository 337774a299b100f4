import { checkNotTag } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { checkedString, stringFor } from '../core/write/convert.js'
import { isUnits } from '../units/isUnits.js'
import { cookedLiterals, interleave, perCallSite, rawLiterals } from './internal/template.js'
import type { Tag, TagOptions } from './types.js'

const NAME = 'createTag'

/**
 * Makes your own template tag from up to three functions: `literal` maps each piece of the
 * template's text, `value` maps each value, and `result` maps the joined string.
 *
 * In every tag, an invalid escape such as `\users` is a `SyntaxError`. Only `raw`, `regex` and
 * `createTag({ raw: true })` allow such an escape.
 *
 * @example
 * const money = createTag({ value: amount => Number(amount).toFixed(2), result: trim })
 * money` ${2.5} each ` // => '2.50 each'
 */
export const createTag = <Result = string, Value = unknown>(
  options: TagOptions<Result, Value> = {},
): Tag<Result, Value> => {
  checkNotTag(NAME, options)
  const { literal, value, result, raw } = checkOptions(NAME, options, {
    literal: 'function',
    value: 'function',
    result: 'function',
    raw: 'boolean',
  })
  const literalsOf = perCallSite(template =>
    (raw ? rawLiterals : cookedLiterals)(NAME, template).map(text =>
      literal ? checkedString(NAME, literal(text)) : text,
    ),
  )
  const mapped = (given: Value): unknown =>
    value ? value(isUnits(given) ? (stringFor(NAME, given) as Value) : given) : given
  return (template, ...values) => {
    const joined = interleave(NAME, literalsOf(template), index =>
      stringFor(NAME, mapped(values[index])),
    )
    return result ? result(joined) : (joined as Result)
  }
}
