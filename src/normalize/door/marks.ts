// What a code point's combining class says of it.

import { valueAt } from '../../trie/valueAt.js'
import { classOfRank, classRanks } from '../tables/classRanks.js'

const CLASS_ABOVE = 230

/** Whether the class is 0, so that no mark changes places with it. */
export const isStarter = (codePoint: number): boolean => valueAt(classRanks, codePoint) === 0

/** Whether it is a mark in the class of the acute accent. */
export const isAbove = (codePoint: number): boolean =>
  classOfRank[valueAt(classRanks, codePoint)] === CLASS_ABOVE
