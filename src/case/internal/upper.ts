import { uppercase } from '../tables/uppercase.js'
import { Cached, type CaseMap } from './mapCase.js'

export const UPPER: CaseMap = { trie: uppercase, offset: Cached.Upper }
