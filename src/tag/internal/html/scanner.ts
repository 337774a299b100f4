import type { Cursor } from '../cursor.js'
import { HOLE, holesIn, type Refusal, refusalIn } from '../holes.js'
import type { Tree } from './tree.js'
import type { Writer } from './writer.js'

/** An attribute, or a run of holes between attributes, with where it lies in the source. */
export interface Attribute {
  readonly name: string
  readonly value: string
  readonly start: number
  readonly end: number
}

/** A template's source, the position in it, and the plan for what lies behind that. */
export interface Scanner extends Cursor, Tree {
  /** Markup and stretches with holes in turn, as `joinWriters` takes them, up to `planned`. */
  readonly pieces: string[]
  readonly writers: Writer[]
  planned: number
  /** The tag or comment that is being read, or else the last. */
  start: number
  element: string
  attributes: Attribute[]
}

/** Refuses the place that ends at this index. */
export const refusalAt = ({ source }: Scanner, end: number): Refusal =>
  refusalIn('html', source, end)

/** Gives a stretch of the source to a writer, if it has a hole. */
export const plan = (
  scanner: Scanner,
  start: number,
  end: number,
  writerFor: (source: string, refuse: Refusal) => Writer,
): void => {
  const source = scanner.source.slice(start, end)
  if (!holesIn(source)) return
  scanner.pieces.push(scanner.source.slice(scanner.planned, start), source)
  scanner.writers.push(writerFor(source, refusalAt(scanner, start + source.lastIndexOf(HOLE) + 1)))
  scanner.planned = end
}
