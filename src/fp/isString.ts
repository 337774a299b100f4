/**
 * Whether a value is a string.
 *
 * @example
 * isString('a') // => true
 */
export const isString = (value: unknown): value is string => typeof value === 'string'
