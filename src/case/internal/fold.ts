import { folding } from '../tables/folding.js'
import { Cached, type CaseMap } from './mapCase.js'

export const FOLD: CaseMap = { trie: folding, offset: Cached.Fold }
