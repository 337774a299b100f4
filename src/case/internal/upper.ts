import { uppercase } from '../tables/uppercase.js'
import { CacheOffset, type CaseMap } from './mapCase.js'

export const UPPER: CaseMap = { trie: uppercase, offset: CacheOffset.Upper }
