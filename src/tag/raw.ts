import { wrongType } from '../core/check/checks.js'
import { concatenate } from '../core/write/concatenate.js'
import { stringFor } from '../core/write/convert.js'

/** ECMA-262's ToString, which refuses a symbol, and for a view its text. */
const toText = (value: unknown): string => {
  if (typeof value === 'symbol') throw wrongType('raw', 'a value that has a string', value)
  return stringFor('raw', value)
}

/**
 * `String.raw`: returns a template's text as you typed it, so that `\n` stays a backslash and an `n`.
 * It also accepts a `{ raw }` object in place of a template.
 *
 * @example
 * raw`C:\new ${1}` // => 'C:\\new 1'
 * raw({ raw: 'abc' }, 1, 2) // => 'a1b2c'
 */
export const raw = (
  template: { readonly raw: ArrayLike<unknown> },
  ...values: unknown[]
): string => {
  const literals = template?.raw
  if (literals === undefined || literals === null)
    throw wrongType('raw', 'a template or { raw }', template)
  const pieces: string[] = []
  for (let index = 0, count = Math.trunc(literals.length); index < count; index++) {
    if (index > 0 && index <= values.length) pieces.push(toText(values[index - 1]))
    pieces.push(toText(literals[index]))
  }
  return concatenate('raw', '', pieces)
}
