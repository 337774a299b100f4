// Shared as functions, since a bundler must keep an instance whose property another one reads.
import type { TextLike } from '../../core/types.js'
import { concat } from '../../transform/concat.js'
import { compare } from '../../units/compare.js'

/** An index past the end of an array gives `undefined` in a program that compiles, and fp-ts takes it. */
export const areEqual = (a: TextLike | undefined, b: TextLike | undefined): boolean =>
  a === undefined || b === undefined ? a === b : compare(a, b) === 0

export const joinTwo = (a: string, b: string): string => concat(b)(a)
