// How the cases in this folder are read. A case may end in an object of options.
import { expect } from 'vitest'
import { onBoth, view } from '../../support/text.js'

const isOptions = value => typeof value === 'object' && !Array.isArray(value)

/** A case is a query and items. An item is a text, or an array of its fields. */
export const readCase = ([query, ...rest], defaults) => ({
  query,
  items: rest.filter(each => !isOptions(each)),
  options: { ...defaults, ...rest.find(isOptions) },
})

/** Each text of `finds` has brackets around what is highlighted. Those of `misses` do not match. */
export const expectMatches = (library, { finds, misses, options: defaults }) => {
  for (const each of [...finds, ...misses]) {
    const { query, items, options } = readCase(each, defaults)
    for (const marked of items) {
      const text = marked.replace(/[[\]]/g, '')
      const verdicts = [
        onBoth(library.matchesQuery(query, options), text),
        onBoth(library.scoreByQuery(query, options), text) > 0,
      ]
      const isFound = finds.includes(each)
      expect(verdicts, `${query} in ${text}`).toEqual([isFound, isFound])
      if (!isFound) {
        // No sieve judges a text with an astral character, so the search itself must miss this one.
        expect(library.matchesQuery(query, options)(view(`${text} 😀`)), query).toBe(false)
        continue
      }
      const pieces = onBoth(library.highlightQuery(view(query), options), text)
      const shown = pieces.map(piece => (piece.found ? `[${piece.text}]` : piece.text))
      expect(shown.join(''), query).toBe(marked)
    }
  }
}

/** The items stand best first, and must come out so from either end of a list and under any limit. */
export const expectOrder = ({ rankByQuery }, each, defaults) => {
  const { query, items, options } = readCase(each, defaults)
  const asStrings = item => item
  const asViews = item => [item].flat().map(view)
  for (const list of [items, Object.freeze(items.toReversed())])
    for (const fields of [asStrings, asViews])
      for (const limit of [1, 2, Infinity])
        expect(rankByQuery(query, { ...options, fields, limit })(list), query).toEqual(
          items.slice(0, limit),
        )
}
