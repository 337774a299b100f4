// Each prepares a list, and gives the function from a query to the items found, best first.
// The peers have their options for accents and typos on.
import UFuzzy from '@leeoniya/ufuzzy'
import Fuse from 'fuse.js'
import fuzzysort from 'fuzzysort'
import { byLengthAsc, extendedMatch, Fzf } from 'fzf'
import { matchSorter } from 'match-sorter'
import MiniSearch from 'minisearch'
import { rankByQuery } from 'ponystring'
import { strip } from '../chain.mjs'

/** uFuzzy's settings for all scripts, from its README. By default it finds only ASCII words. */
export const ALL_SCRIPTS = {
  unicode: true,
  interSplit: "[^\\p{L}\\d']+",
  intraSplit: '\\p{Ll}\\p{Lu}',
  intraBound: '\\p{L}\\d|\\d\\p{L}|\\p{Ll}\\p{Lu}',
  intraChars: "[\\p{L}\\d']",
  intraContr: "'\\p{L}{1,2}\\b",
}

const fuse = options => list => {
  const index = new Fuse(list, { ignoreDiacritics: true, ...options })
  return query => index.search(query).map(({ item }) => item)
}

export const ours = {
  fuzzy: list => query => rankByQuery(query, { fuzzy: true })(list),
  'Without fuzzy': list => query => rankByQuery(query)(list),
}

export const peers = {
  'Fuse.js': fuse(),
  'Fuse.js, tokens': fuse({ useTokenSearch: true }),
  fuzzysort: list => query =>
    fuzzysort.go(query, list, { threshold: 0, limit: 0 }).map(({ target }) => target),
  // As the fzf command does by default: words in any order, and the shorter of equal matches first.
  fzf: list => {
    const finder = new Fzf(list, { match: extendedMatch, tiebreakers: [byLengthAsc] })
    return query => finder.find(query).map(({ item }) => item)
  },
  uFuzzy: list => {
    const finder = new UFuzzy({ ...ALL_SCRIPTS, intraMode: 1 })
    const plain = UFuzzy.latinize(list)
    return query => {
      const anyOrder = 5
      const [found, info, order] = finder.search(plain, UFuzzy.latinize(query), anyOrder, Infinity)
      return (order?.map(place => info.idx[place]) ?? found ?? []).map(index => list[index])
    }
  },
  'match-sorter': list => query => matchSorter(list, query),
  MiniSearch: list => {
    const index = new MiniSearch({ fields: ['text'], processTerm: strip })
    index.addAll(list.map((text, id) => ({ id, text })))
    return query => index.search(query, { prefix: true, fuzzy: 0.2 }).map(({ id }) => list[id])
  },
}
