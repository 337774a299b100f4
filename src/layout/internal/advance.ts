import type { TextLike } from '../../core/types.js'
import { graphemeStep } from '../../segment/internal/graphemeMachine.js'
import { graphemeMeter, type IsWide } from './columns.js'

/** A place between graphemes of plain text, and the columns before it. */
export interface Column {
  index: number
  columns: number
}

/** Moves over graphemes as long as they end within `limit` columns. */
export const advanceWithin = (plain: TextLike, at: Column, limit: number, isWide: IsWide): void => {
  const step = graphemeStep()
  const measure = graphemeMeter()
  for (const { length } = plain; at.index < length;) {
    const end = step(plain, at.index, length)
    const columns = at.columns + measure(plain, at.index, end, isWide)
    if (columns > limit) return
    at.index = end
    at.columns = columns
  }
}

/** Moves over graphemes until at least `least` columns lie behind. */
export const advancePast = (plain: TextLike, at: Column, least: number, isWide: IsWide): void => {
  const step = graphemeStep()
  const measure = graphemeMeter()
  for (const { length } = plain; at.index < length && at.columns < least;) {
    const end = step(plain, at.index, length)
    at.columns += measure(plain, at.index, end, isWide)
    at.index = end
  }
}
