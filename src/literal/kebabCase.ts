import type { IsPlain } from './internal/ascii.js'
import type { Delimited } from './internal/restyle.js'
import type { Words } from './internal/words.js'

/** What `kebabCase` gives for `S`. It is `string` unless `S` is an ASCII literal of up to 100 characters. */
export type KebabCase<S extends string> = S extends unknown
  ? IsPlain<S> extends true
    ? Lowercase<Delimited<Words<S>, '-'>>
    : string
  : never

/**
 * Converts text to kebab-case. The type is exact for an ASCII literal of up to 100 characters.
 *
 * @example
 * kebabCase('backgroundColor') // => 'background-color'
 */
export declare function kebabCase<S extends string>(text: S): KebabCase<S>
