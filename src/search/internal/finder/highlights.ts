import { checkText } from '../../../core/check/checks.js'
import { cut } from '../../../core/read/read.js'
import type { Like, TextLike, TextRange } from '../../../core/types.js'
import type { Highlight } from '../../types.js'
import type { RangeFinder } from './finder.js'

/** The text in pieces, cut where the hits of any of the finders begin and end. */
export const highlightsOf = <T extends TextLike>(
  name: string,
  finders: readonly RangeFinder[],
  text: T,
): Highlight<Like<T>>[] => {
  const { length } = checkText(name, text)
  const hits: TextRange[] = []
  for (const rangesIn of finders) for (const range of rangesIn(text, 0, Infinity)) hits.push(range)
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
