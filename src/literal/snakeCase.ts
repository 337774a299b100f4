import type { IsPlain } from './internal/ascii.js'
import type { Delimited } from './internal/restyle.js'
import type { Words } from './internal/words.js'

/** What `snakeCase` gives for `S`. It is `string` unless `S` is an ASCII literal of up to 100 characters. */
export type SnakeCase<S extends string> = S extends unknown
  ? IsPlain<S> extends true
    ? Lowercase<Delimited<Words<S>, '_'>>
    : string
  : never

/**
 * Converts text to snake_case. The type is exact for an ASCII literal of up to 100 characters.
 *
 * @example
 * snakeCase('XMLHttpRequest2') // => 'xml_http_request_2'
 */
export declare function snakeCase<S extends string>(text: S): SnakeCase<S>
