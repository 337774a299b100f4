// The commonest URL has nothing to read or check. Encoding its values alone is much faster.

import { includes } from './text.js'

/** Text that settles the scheme and the host, whatever follows. */
export const SETTLED = /^(?:(?:https?:)?\/\/[\w.:-]+[/?#]|\/[\w.~-]|[\w.-]+\/|[\w.-]*[?#])/i

/** After a `%` of the template, a value could finish the escape of a dot. */
export const takesComponents = (literals: readonly string[]): boolean =>
  SETTLED.test(literals[0]) && !literals.some(literal => includes(literal, '%'))

const isComponent = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && value !== '' && value[0] !== '.')

/** Whether each of these values is one harmless component, wherever it stands in such a template. */
export const areComponents = (values: readonly unknown[], start: number, end: number): boolean => {
  while (start < end && isComponent(values[start])) start++
  return start === end
}
