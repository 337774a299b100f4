import { checkWithin } from '../../core/check/checks.js'
import { checkOptions } from '../../core/check/options.js'
import { valueAt } from '../../trie/valueAt.js'
import { ambiguous } from '../tables/ambiguous.js'
import type { WidthOptions } from '../types.js'
import type { IsWide } from './columns.js'

const isAmbiguous = (codePoint: number): boolean => valueAt(ambiguous, codePoint) === 1

/** For options whose types have been checked. */
export const checkAmbiguous = (name: string, options: WidthOptions): IsWide =>
  checkWithin(name, 'an ambiguous width', options.ambiguous ?? 1, 1, 2) === 2
    ? isAmbiguous
    : undefined

export const checkWidthOptions = (name: string, options: WidthOptions): IsWide =>
  checkAmbiguous(name, checkOptions(name, options, { ambiguous: 'number' }))

export const checkWidth = (name: string, width: number): number =>
  checkWithin(name, 'a whole width', width, 1, Number.MAX_SAFE_INTEGER)
