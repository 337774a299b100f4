import { isText } from './checks.js'

/**
 * For a curried predicate, given its arguments after the first. Called with both texts at once it
 * would give a function, which an `if` takes for true. `Array#map` passes three, and may go on.
 */
export const checkCurried = (name: string, rest: readonly unknown[]): void => {
  if (rest.length === 1 && isText(rest[0]))
    throw new TypeError(`${name}: expected the text in a call of its own: ${name}(x)(text)`)
}
