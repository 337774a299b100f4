import { isObject, wrongType } from '../core/check/checks.js'
import { lowerHex } from '../core/read/digits.js'
import { isUnits } from '../units/isUnits.js'
import { stringOf } from '../units/stringOf.js'
import { placeJson } from './internal/html/placeJson.js'
import { isThenable } from './internal/template.js'
import { Trust, trusted } from './internal/trusted.js'
import type { Json } from './types.js'

const stringify = (value: unknown): string | undefined => {
  try {
    return JSON.stringify(value, (_, item: unknown) => (isUnits(item) ? stringOf(item) : item))
  } catch (error) {
    // A cycle, a BigInt, or nesting past the engine's stack.
    if (error instanceof TypeError || error instanceof RangeError)
      error.message = `json: ${error.message}`
    throw error
  }
}

/**
 * A value as JSON for a hole inside `<script>`. It can neither end the element nor open a comment.
 * A view gives its text. Anywhere else in `html`, the JSON is escaped like other text.
 *
 * @example
 * String(html`<script>start(${json(['</script>'])})</script>`) // => '<script>start(["\\u003c/script\\u003e"])</script>'
 */
export const json = (value: unknown): Json => {
  const text = stringify(value)
  if (text === undefined || (isObject(value) && isThenable(value)))
    throw wrongType('json', 'a value that JSON can hold', value)
  return trusted(
    Trust.Json,
    text.replace(/[<>&\u2028\u2029]/g, unit => `\\u${lowerHex(unit.charCodeAt(0), 4)}`),
    undefined,
    placeJson,
  )
}
