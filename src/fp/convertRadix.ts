import type { TextLike } from '../core/types.js'
import { convertRadix as plain } from '../encoding/base/convertRadix.js'
import { attempt } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `convertRadix`, with a `Left` in place of throwing on bad data.
 * Bad arguments of the first call still throw.
 *
 * @example
 * convertRadix(16, 10)('ff') // => { _tag: 'Right', right: '255' }
 * convertRadix(16, 10)('g')._tag // => 'Left'
 */
export const convertRadix = (from: number, to: number) => {
  const run = plain(from, to)
  return (digits: TextLike): Either<Error, string> => attempt(() => run(digits))
}
