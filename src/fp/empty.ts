/**
 * The empty string.
 *
 * @example
 * empty // => ''
 */
export const empty = ''
