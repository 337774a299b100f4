// The shapes of fp-ts's own types, so that these declarations need no package to resolve.

export type Option<A> = { readonly _tag: 'None' } | { readonly _tag: 'Some'; readonly value: A }

export type Either<E, A> =
  { readonly _tag: 'Left'; readonly left: E } | { readonly _tag: 'Right'; readonly right: A }

export type NonEmpty<A> = readonly A[] & { readonly 0: A }

export interface EqOf<A> {
  readonly equals: (a: A, b: A) => boolean
}

export interface OrdOf<A> extends EqOf<A> {
  readonly compare: (a: A, b: A) => -1 | 0 | 1
}

export interface SemigroupOf<A> {
  readonly concat: (a: A, b: A) => A
}

export interface MonoidOf<A> extends SemigroupOf<A> {
  readonly empty: A
}

export interface ShowOf<A> {
  readonly show: (value: A) => string
}
