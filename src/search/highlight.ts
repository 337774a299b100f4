import { checkText } from '../core/check/checks.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike, TextRange } from '../core/types.js'
import { rangeFinder } from './internal/finder.js'
import { checkFindOptions } from './internal/options.js'
import type { FindOptions, Highlight } from './types.js'

const NAME = 'highlight'

/**
 * The whole text in pieces, none of them empty, that say whether `findAll` found a needle there.
 * Hits that overlap or touch are one piece. Pieces of a view share its memory.
 *
 * @example
 * highlight('cafe', { loose: true })('Un café') // => [{ text: 'Un ', found: false }, { text: 'café', found: true }]
 */
export const highlight = (needles: TextLike | readonly TextLike[], options: FindOptions = {}) => {
  const settings = checkFindOptions(NAME, options)
  const finders = Array.from(Array.isArray(needles) ? needles : [needles], needle =>
    rangeFinder(NAME, needle, settings),
  )
  return <T extends TextLike>(text: T): Highlight<Like<T>>[] => {
    const { length } = checkText(NAME, text)
    const hits: TextRange[] = []
    for (const rangesIn of finders)
      for (const range of rangesIn(text, 0, Infinity)) hits.push(range)
    if (finders.length > 1) hits.sort((a, b) => a.start - b.start)

    // Where each piece ends. Those at odd places were found.
    const edges: number[] = []
    for (const { start, end } of hits) {
      const last = edges.length - 1
      if (last > 0 && start <= edges[last]) edges[last] = Math.max(edges[last], end)
      else edges.push(start, end)
    }
    return [...edges, length]
      .map((end, place) => ({
        text: cut(text, place && edges[place - 1], end),
        found: place % 2 === 1,
      }))
      .filter(piece => piece.text.length > 0)
  }
}
