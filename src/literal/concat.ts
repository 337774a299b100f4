import type { Joined } from './internal/joined.js'

/**
 * Appends the arguments to the text, in order. The type is exact if all are literals.
 *
 * @example
 * concat('.', 'js')('index') // => 'index.js'
 */
export declare function concat<Tails extends string[]>(
  ...tails: Tails
): {
  <S extends string>(text: S): concat.Result<S, Tails>
  readonly '~given'?: Tails
}

/** @hidden */
export declare namespace concat {
  type Result<S extends string, Tails extends string[]> = [S, Tails[number]] extends [
    unknown,
    unknown,
  ]
    ? Joined<[S, ...Tails]>
    : never
}
