export { closest } from './closest.js'
export { compareNatural } from './compareNatural.js'
export { count } from './count.js'
export { editDistance } from './editDistance.js'
export { endsWith } from './endsWith.js'
export { excerptByQuery } from './excerptByQuery.js'
export { find } from './find.js'
export { findAll } from './findAll.js'
export { highlight } from './highlight.js'
export { highlightQuery } from './highlightQuery.js'
export { includes } from './includes.js'
export { indexOf } from './indexOf.js'
export { lastIndexOf } from './lastIndexOf.js'
export { matchesQuery } from './matchesQuery.js'
export { rankByQuery } from './rankByQuery.js'
export { replaceFound } from './replaceFound.js'
export { scoreByQuery } from './scoreByQuery.js'
export { search } from './search.js'
export { searchKey } from './searchKey.js'
export { startsWith } from './startsWith.js'
export type {
  DistanceOptions,
  ExcerptOptions,
  FindOptions,
  Highlight,
  QueryOptions,
  RankOptions,
  ScoreOptions,
  Searcher,
} from './types.js'
export type { TextRange } from '../core/types.js'
