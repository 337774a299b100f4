import type { IsPlain } from './internal/ascii.js'
import type { Delimited } from './internal/restyle.js'
import type { Words } from './internal/words.js'

/** What `constantCase` gives for `S`. It is `string` unless `S` is an ASCII literal of up to 100 characters. */
export type ConstantCase<S extends string> = S extends unknown
  ? IsPlain<S> extends true
    ? Uppercase<Delimited<Words<S>, '_'>>
    : string
  : never

/**
 * Converts text to CONSTANT_CASE. The type is exact for an ASCII literal of up to 100 characters.
 *
 * @example
 * constantCase('maxSize') // => 'MAX_SIZE'
 */
export declare function constantCase<S extends string>(text: S): ConstantCase<S>
