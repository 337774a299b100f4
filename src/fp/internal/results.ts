import type { Either, Option } from '../types.js'

/** `None` for each of JavaScript's ways to say "not there". */
export const optionOf = <A>(value: A | undefined | null): Option<A> =>
  value === undefined || value === null || value === -1 || Number.isNaN(value)
    ? { _tag: 'None' }
    : { _tag: 'Some', value }

export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value })

/** Throws any other error on: a `TypeError` is a mistake in the program, not in its data. */
export const leftIfBadData = (error: unknown): Either<Error, never> => {
  if (error instanceof SyntaxError || error instanceof RangeError || error instanceof URIError)
    return { _tag: 'Left', left: error }
  throw error
}

export const attempt = <A>(run: () => A): Either<Error, A> => {
  try {
    return right(run())
  } catch (error) {
    return leftIfBadData(error)
  }
}
