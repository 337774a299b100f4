import { lowercase } from '../tables/lowercase.js'
import { CacheOffset, type CaseMap } from './mapCase.js'
import { lowerSigma } from './sigma.js'

export const LOWER: CaseMap = { trie: lowercase, offset: CacheOffset.Lower, sigma: lowerSigma }
