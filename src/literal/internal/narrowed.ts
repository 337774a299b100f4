/**
 * What a guard knows of a text that fits a pattern. For `any` it is the pattern alone, since a guard
 * for `any & Pattern`, which is `any`, would leave `never` in the other branch.
 */
export type Narrowed<S, Pattern> = Extract<unknown extends S ? Pattern : S & Pattern, S>
