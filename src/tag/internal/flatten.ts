import { checkLength, isBytes, tagOf, wrongType } from '../../core/check/checks.js'
import { isIterable } from '../../core/check/iterables.js'
import { isAsyncIterable } from '../../core/host/asyncIterator.js'
import { isUnits } from '../../units/isUnits.js'
import { deeper, isThenable } from './template.js'
import { trustOf } from './trusted.js'

/** Goes through arrays and other iterables, and joins what `write` makes of the rest, if anything. */
export const flatten = (
  name: string,
  value: unknown,
  write: (leaf: unknown, depth: number) => string,
  separator = '',
  depth = 0,
): string => {
  if (value === undefined || value === null) return ''
  if (
    (typeof value !== 'object' && typeof value !== 'function') ||
    trustOf(value) ||
    isUnits(value)
  )
    return write(value, depth)
  if (typeof value === 'function' || isThenable(value) || isAsyncIterable(value) || isBytes(value))
    throw wrongType(name, 'text (call, await or decode the value first)', value)
  if (!isIterable(value) || tagOf(value) === 'URLSearchParams') return write(value, depth)
  let joined = ''
  const inside = deeper(name, depth)
  for (const item of value) {
    const piece = flatten(name, item, write, separator, inside)
    checkLength(name, joined.length + piece.length)
    joined += separator && joined && piece ? separator + piece : piece
  }
  return joined
}
