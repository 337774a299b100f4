import type { DataError, Either, Option } from '../types.js'

/** `None` for each of JavaScript's ways to say "not there". */
export const optionOf = <A>(value: A | undefined | null): Option<A> =>
  value === undefined || value === null || value === -1 || Number.isNaN(value)
    ? { _tag: 'None' }
    : { _tag: 'Some', value }

export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value })

/** A `Left` for bad data. Any other error is thrown on: a `TypeError` is a mistake in the program. */
export const attempt = <A>(run: () => A): Either<DataError, A> => {
  try {
    return right(run())
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError || error instanceof URIError)
      return { _tag: 'Left', left: error }
    throw error
  }
}
