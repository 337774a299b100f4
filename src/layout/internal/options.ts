import { checkNumber, checkWithin, Limit } from '../../core/check/checks.js'
import { checkOptions } from '../../core/check/options.js'
import { valueAt } from '../../trie/valueAt.js'
import { ambiguous } from '../tables/ambiguous.js'
import type { WidthOptions } from '../types.js'
import type { IsWide } from './columns.js'

const isAmbiguous = (codePoint: number): boolean => valueAt(ambiguous, codePoint) === 1

/** For options whose types have been checked. */
export const checkAmbiguous = (name: string, { ambiguous: columns = 1 }: WidthOptions): IsWide =>
  checkWithin(name, 'an ambiguous width', columns, 1, 2) === 2 ? isAmbiguous : undefined

export const checkWidthOptions = (name: string, options: WidthOptions): IsWide =>
  checkAmbiguous(name, checkOptions(name, options, { ambiguous: 'number' }))

/**
 * A width is often computed, so a fraction is rounded down and a negative width counts as 0. One
 * that is computed from the columns of a pipe is NaN, and counts as `unknown`.
 */
export const checkWidth = (name: string, width: number, unknown: number): number =>
  isNaN(checkNumber(name, width)) ? unknown : Math.max(Math.floor(width), 0)

export const checkTabSize = (name: string, size = 8): number =>
  checkWithin(name, 'a whole tab size', size, 1, Limit.Length)
