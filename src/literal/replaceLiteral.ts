import type { Joined } from './internal/joined.js'
import type { CanPair } from './internal/unions.js'
import type { Split } from './split.js'

/** The empty needle is also found at both ends of the text. */
type Between<S extends string, Needle extends string> = Needle extends ''
  ? ['', ...Split<S, ''>, '']
  : Split<S, Needle>

/** Without `infer`, a generic text would try each needle of a union with each replacement. */
type Replaced<S extends string, Needle extends string, Replacement extends string> =
  CanPair<S, Needle> extends true
    ? Between<S, Needle> extends infer Pieces
      ? Joined<Pieces, Replacement>
      : never
    : string

/**
 * Replaces every occurrence of `needle`. A `$` in the replacement has no special meaning. The type
 * is exact if all are literals, and the text has at most 100 characters.
 *
 * @example
 * replaceLiteral('.', '/')('a.b.c') // => 'a/b/c'
 */
export declare function replaceLiteral<Needle extends string, Replacement extends string>(
  needle: Needle,
  replacement: Replacement,
): {
  <S extends string>(text: S): replaceLiteral.Result<S, Needle, Replacement>
  readonly '~given'?: [Needle, Replacement]
}

/** @hidden */
export declare namespace replaceLiteral {
  type Result<S extends string, Needle extends string, Replacement extends string> = [
    S,
    Needle,
    Replacement,
  ] extends [unknown, unknown, unknown]
    ? Replaced<S, Needle, Replacement>
    : never
}
