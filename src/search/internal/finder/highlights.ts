import { cut } from '../../../core/read/read.js'
import type { Like, TextLike, TextRange } from '../../../core/types.js'
import type { Highlight } from '../../types.js'

/** The text in pieces, cut where the hits of any of the needles begin and end. */
export const highlightsOf = <T extends TextLike>(
  text: T,
  hitsOfNeedles: readonly (readonly TextRange[])[],
): Highlight<Like<T>>[] => {
  const hits: TextRange[] = []
  for (const ranges of hitsOfNeedles) for (const range of ranges) hits.push(range)
  hits.sort((a, b) => a.start - b.start)

  // Where each piece ends. Those at odd places were found.
  const edges: number[] = []
  for (const { start, end } of hits) {
    const last = edges.length - 1
    if (last > 0 && start <= edges[last]) edges[last] = Math.max(edges[last], end)
    else edges.push(start, end)
  }
  return [...edges, text.length]
    .map((end, place) => ({
      text: cut(text, place && edges[place - 1], end),
      found: place % 2 === 1,
    }))
    .filter(piece => piece.text.length > 0)
}
