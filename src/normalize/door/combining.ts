import { valueAt } from '../../trie/valueAt.js'
import { composition, Composition } from '../tables/composition.js'

/** Whether NFC may compose a code point with the starter before it. */
export const combinesBackward = (codePoint: number): boolean =>
  valueAt(composition, codePoint) === Composition.CombinesBackward
