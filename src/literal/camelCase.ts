import type { IsPlain } from './internal/ascii.js'
import type { Humped } from './internal/restyle.js'
import type { Words } from './internal/words.js'

/** What `camelCase` gives for `S`. It is `string` unless `S` is an ASCII literal of up to 100 characters. */
export type CamelCase<S extends string> = S extends unknown
  ? IsPlain<S> extends true
    ? Uncapitalize<Humped<Words<S>>>
    : string
  : never

/**
 * Converts text to camelCase. The type is exact for an ASCII literal of up to 100 characters.
 *
 * @example
 * camelCase('user_id') // => 'userId'
 */
export declare function camelCase<S extends string>(text: S): CamelCase<S>
