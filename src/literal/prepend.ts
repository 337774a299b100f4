import type { Joined } from './internal/joined.js'

/**
 * Puts the arguments before the text, in order. The type is exact if all are literals.
 *
 * @example
 * prepend('on', ':')('click') // => 'on:click'
 */
export declare function prepend<Heads extends string[]>(
  ...heads: Heads
): {
  <S extends string>(text: S): prepend.Result<S, Heads>
  readonly '~given'?: Heads
}

/** @hidden */
export declare namespace prepend {
  type Result<S extends string, Heads extends string[]> = [S, Heads[number]] extends [
    unknown,
    unknown,
  ]
    ? Joined<[...Heads, S]>
    : never
}
