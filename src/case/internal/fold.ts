import { folding } from '../tables/folding.js'
import { CacheOffset, type CaseMap } from './mapCase.js'

export const FOLD: CaseMap = { trie: folding, offset: CacheOffset.Fold }
