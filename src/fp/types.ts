// The shapes of fp-ts's own types, so that these declarations need no package to resolve.

/** A value or nothing, with the shape of `Option` in fp-ts. */
export type Option<A> = { readonly _tag: 'None' } | { readonly _tag: 'Some'; readonly value: A }

/** An error in a `Left` or a result in a `Right`, with the shape of `Either` in fp-ts. */
export type Either<E, A> =
  { readonly _tag: 'Left'; readonly left: E } | { readonly _tag: 'Right'; readonly right: A }

/** The error in each `Left`: a `SyntaxError`, `RangeError` or `URIError` for bad data. */
export interface DataError extends Error {
  /** Where the fault is in the input, if it has one place. */
  readonly offset?: number
}

/** An array with at least one item, like `ReadonlyNonEmptyArray` in fp-ts. */
export type NonEmpty<A> = readonly A[] & { readonly 0: A }

/** A test for equality, with the shape of `Eq` in fp-ts. */
export interface EqOf<A> {
  readonly equals: (a: A, b: A) => boolean
}

/** An order, with the shape of `Ord` in fp-ts. */
export interface OrdOf<A> extends EqOf<A> {
  readonly compare: (a: A, b: A) => -1 | 0 | 1
}

/** A way to join two values, with the shape of `Semigroup` in fp-ts. */
export interface SemigroupOf<A> {
  readonly concat: (a: A, b: A) => A
}

/** A way to join values that has an empty value, with the shape of `Monoid` in fp-ts. */
export interface MonoidOf<A> extends SemigroupOf<A> {
  readonly empty: A
}

/** A way to write a value as a string, with the shape of `Show` in fp-ts. */
export interface ShowOf<A> {
  readonly show: (value: A) => string
}
