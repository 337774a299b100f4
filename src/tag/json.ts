import { isObject, wrongType } from '../core/check/checks.js'
import { lowerHex } from '../core/read/digits.js'
import { stringFor } from '../core/write/convert.js'
import { isUnits } from '../units/isUnits.js'
import { placeJson } from './internal/html/placeJson.js'
import { isThenable } from './internal/template.js'
import { Trust, trusted } from './internal/trusted.js'
import type { Json } from './types.js'

const stringify = (value: unknown): string | undefined => {
  try {
    return JSON.stringify(value, (_, item: unknown) =>
      isUnits(item) ? stringFor('json', item) : item,
    )
  } catch (error) {
    // A cycle, a BigInt, nesting past the engine's stack, or our own error about a view.
    if (error instanceof TypeError || error instanceof RangeError)
      error.message = error.message.replace(/^(json: )?/, 'json: ')
    throw error
  }
}

/**
 * Passes a value to a `<script>` in `html`, as JSON that cannot end the element or open a comment.
 * A view is written as its text. Outside a script, the JSON is escaped like any other text.
 *
 * It must stand in plain code: inside a string, template, RegExp or comment it is a `TypeError`.
 * Where a `/` could be a division or the start of a RegExp, the script is read both ways, and each
 * valid reading must put the value in code. If the script's `type` is neither JavaScript nor JSON,
 * the value must be the script's whole content.
 *
 * In running code, a `__proto__` key sets a prototype, as in any object literal. If you do not
 * trust the keys, use `<script type="application/json">` and `JSON.parse`.
 *
 * @example
 * String(html`<script>start(${json(['</script>'])})</script>`) // => '<script>start(["\\u003c/script\\u003e"])</script>'
 * html`<script>start('${json(1)}')</script>` // throws TypeError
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
