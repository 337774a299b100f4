import type { Joined } from './internal/joined.js'

/**
 * Joins strings, with the separator between them. The type is exact for a tuple of up to 200
 * literals.
 *
 * @example
 * join('/')(['api', 'users']) // => 'api/users'
 */
export declare function join<Separator extends string>(
  separator: Separator,
): {
  <const Pieces extends Iterable<string>>(pieces: Pieces): join.Result<Pieces, Separator>
  readonly '~given'?: [Separator]
}

/** @hidden */
export declare namespace join {
  type Result<Pieces, Separator extends string> = [
    Separator,
    Pieces[keyof Pieces & number],
  ] extends [unknown, unknown]
    ? Joined<Pieces, Separator>
    : never
}
