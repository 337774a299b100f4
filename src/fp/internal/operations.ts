// Shared as functions, since a bundler must keep an instance whose property another one reads.
import type { TextLike } from '../../core/types.js'
import { concat } from '../../transform/concat.js'
import { compare } from '../../units/compare.js'

export const areEqual = (a: TextLike, b: TextLike): boolean => compare(a, b) === 0

export const joinTwo = (a: string, b: string): string => concat(b)(a)
