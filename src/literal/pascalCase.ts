import type { IsPlain } from './internal/ascii.js'
import type { Humped } from './internal/restyle.js'
import type { Words } from './internal/words.js'

/** What `pascalCase` gives for `S`. It is `string` unless `S` is an ASCII literal of up to 100 characters. */
export type PascalCase<S extends string> = S extends unknown
  ? IsPlain<S> extends true
    ? Humped<Words<S>>
    : string
  : never

/**
 * Converts text to PascalCase. The type is exact for an ASCII literal of up to 100 characters.
 *
 * @example
 * pascalCase('xml-http request') // => 'XmlHttpRequest'
 */
export declare function pascalCase<S extends string>(text: S): PascalCase<S>
