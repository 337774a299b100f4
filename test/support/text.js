import assert from 'node:assert/strict'
import { types } from 'node:util'
import fc from 'fast-check'

/** A view that does not start where its memory does, between units that would change a result. */
export const view = string => {
  const units = new Uint16Array(string.length + 2)
  units[0] = 0xd83d
  units[string.length + 1] = string.length % 2 ? 0xde00 : 0x301
  for (let index = 0; index < string.length; index++) units[index + 1] = string.charCodeAt(index)
  return units.subarray(1, -1)
}

export const string = text =>
  typeof text === 'string'
    ? text
    : Buffer.from(text.buffer, text.byteOffset, text.byteLength).toString('utf16le')

/** A result as plain data of this realm, with views as strings. Fails on text of the wrong kind. */
const plain = (value, kind) => {
  if (typeof value === 'string' || types.isUint16Array(value)) {
    if (kind) assert.equal(typeof value, kind, 'text of the wrong kind')
    return string(value)
  }
  if (typeof value !== 'object' || value === null) return value
  if (types.isUint8Array(value)) return Array.from(value)
  const mapped = object => Object.entries(object).map(([key, item]) => [key, plain(item, kind)])
  if (Array.isArray(value)) return Object.assign([], Object.fromEntries(mapped(value)))
  if (Symbol.iterator in value) return Array.from(value, item => plain(item, kind))
  return Object.fromEntries(mapped(value))
}

/** What a call gives as plain data, or `{ threw }` with the class of its error. */
export const outcome = (call, kind) => {
  let result
  try {
    result = call()
  } catch (error) {
    return { threw: error.name }
  }
  return plain(result, kind)
}

/**
 * Runs a function on a string and on a view, checks that they agree and that the view is intact,
 * and returns the outcome. Text in the result must be of the kind given, unless `strings` is set.
 */
export const onBoth = (run, input, { strings = false } = {}) => {
  const units = view(input)
  const result = outcome(() => run(input), 'string')
  assert.deepEqual(
    outcome(() => run(units), strings ? 'string' : 'object'),
    result,
  )
  assert.equal(string(units), input)
  return result
}

/** Random text made of these pieces. */
export const textFrom = (pieces, maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map(chosen => chosen.join(''))

/** How many random inputs a test tries. `npm run dev` and `npm run mutate` ask for fewer. */
export const RUNS = Number(process.env.RUNS ?? 1000)

export const isQuick = RUNS < 1000

/** A long list in full, or in a quick run every twentieth item. */
export const thinned = list => (isQuick ? list.filter((_, index) => index % 20 === 0) : list)

/** A count that is meant for `npm test`, in proportion to the inputs that this run tries. */
export const scaled = count => Math.floor((count * RUNS) / 1000)

/** Checks a property, the last argument, on so many inputs with a fixed seed. RUNS and SEED allow a longer search. */
export const forSome = (count, ...args) =>
  fc.assert(fc.property(...args), {
    seed: Number(process.env.SEED ?? 151),
    numRuns: Math.max(scaled(count), 1),
  })

/** The same for a property that is quick to check. */
export const forAll = (...args) => forSome(1000, ...args)

/** Bytes or text in pieces, cut at these positions. */
export const cutAt = (whole, positions) => {
  const edges = [
    0,
    ...positions.map(at => at % (whole.length + 1)).sort((a, b) => a - b),
    whole.length,
  ]
  return edges.slice(1).map((end, i) => whole.slice(edges[i], end))
}
