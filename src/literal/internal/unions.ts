// Two unions multiply, and the compiler fails at 100,000 members. These types keep a product small.

import type { IsLiteral } from './literals.js'

/** False for a union of several members. */
export type IsSingle<Union, Whole = Union> = Union extends unknown
  ? [Whole] extends [Union]
    ? true
    : false
  : never

/** With `object`, the compiler need not search the overloads for each member, which takes seconds. */
type Takers<Union> = Union extends unknown ? (get: object | [() => Union]) => void : never

/** A function with an overload that returns each member. */
type Overloads<Union> = Takers<Union> extends (get: [infer All]) => void ? All : never

/* eslint-disable @typescript-eslint/unified-signatures -- Each overload takes one member. */
/** Inference pairs overloads from the end, so this is the union of the last 16 members. */
// prettier-ignore
type Last16<Union> = Overloads<Union> extends {
  (): infer M; (): infer M; (): infer M; (): infer M; (): infer M; (): infer M; (): infer M; (): infer M
  (): infer M; (): infer M; (): infer M; (): infer M; (): infer M; (): infer M; (): infer M; (): infer M
} ? M : never
/* eslint-enable */

/** Whether a union of literals has at most 16 members. */
export type IsFew<Union> =
  IsSingle<Union> extends true ? true : [Union] extends [Last16<Union>] ? true : false

/** Whether both are literals, and each member of one can be tried with each member of the other. */
export type CanPair<A extends string, B extends string> = IsLiteral<A> | IsLiteral<B> extends true
  ? true extends IsSingle<A> | IsSingle<B>
    ? true
    : IsFew<A> extends true
      ? IsFew<B>
      : false
  : false

/** A needle whose absence says something: a text that lacks one member of a union may have another. */
export type SingleLiteral<S extends string> = IsLiteral<S> | IsSingle<S> extends true ? S : never
