// People who know lodash put the text first, and pass everything in one call. Left alone, such a
// call would return a function, or drop its options, without a word.

import { isObject, tagOf } from './checks.js'

/** A bit for each argument of a first call that may be text, a list or a RegExp. */
export const enum DataAt {
  None = 0,
  First = 1,
  Second = 2,
  Both = 3,
}

/** Text, a list, bytes or a RegExp: anything but a number, a function or an object of options. */
const isData = (value: unknown): boolean =>
  typeof value === 'string' || (isObject(value) && tagOf(value) !== 'Object')

/** `Array#map` and its kin pass an item, its key and the whole collection. */
const isCallback = (args: IArguments): boolean =>
  isObject(args[2]) && (args[2] as never)[args[1]] === args[0]

/** Refuses data where the first call takes none. `last` is what the second call takes. */
export const checkFirstCall = (
  name: string,
  args: IArguments,
  dataAt: DataAt,
  last = 'text',
): void => {
  for (let place = 0; place < args.length; place++) {
    if (!((dataAt >> place) & 1) && isData(args[place]) && !isCallback(args))
      throw new TypeError(
        `${name}: expected the ${last} in a call of its own, not as argument ${place + 1}: ${name}(...)(${last})`,
      )
  }
}

/**
 * For a function whose `With` twin takes these `options`. `last` is what it takes itself. Validators
 * and template engines pass a context beside the text, so any other object is ignored.
 */
export const checkNoOptions = (
  name: string,
  args: IArguments,
  options: readonly string[],
  last = 'text',
): void => {
  const keys = args.length === 2 && tagOf(args[1]) === 'Object' ? Object.keys(args[1]) : []
  if (keys.length > 0 && keys.every(key => options.includes(key)))
    throw new TypeError(`${name}: expected no options; write ${name}With(options)(${last})`)
}

/** For a function that makes a template tag, and so is easily taken for the tag itself. */
export const checkNotTag = (name: string, first: unknown): void => {
  if (Array.isArray(first))
    throw new TypeError(`${name}: call it first to get the tag; write ${name}()\`...\``)
}
