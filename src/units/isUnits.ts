import type { Units } from './types.js'

/**
 * Whether a value is a `Uint16Array`, from this realm or another.
 *
 * @example
 * isUnits(Uint16Array.of(104, 105)) // => true
 * isUnits('hi') // => false
 */
export const isUnits = (value: unknown): value is Units =>
  ArrayBuffer.isView(value) && (value as Uint16Array)[Symbol.toStringTag] === 'Uint16Array'
