import type { Units } from '../types.js'

/** Unlike `instanceof`, this also knows an array from another realm. */
export const isUnitArray = (value: unknown): value is Units =>
  ArrayBuffer.isView(value) && (value as Uint16Array)[Symbol.toStringTag] === 'Uint16Array'
