import { cut, like } from '../../core/read/read.js'
import { fillWindow, inputWindow, Window } from '../../core/read/window.js'
import type { Like, TextLike } from '../../core/types.js'
import { concatenate } from '../../core/write/concatenate.js'
import { copyInto } from '../../core/write/convert.js'
import { append, createSink, drain, type Sink, Sinks } from '../../core/write/sink.js'
import { nextBoundary, previousBoundary } from './boundaries.js'
import { sharedCopier } from './copy.js'
import type { Form } from './form.js'
import { checkWindow } from './quickCheck.js'
import { roomFor } from './segment.js'

const enum Piece {
  /** Past this, the sink is emptied into a piece, and an unchanged part becomes one as it is. */
  Full = Sinks.ScratchSize - 2 * Window.Size,
}

/** The result in the making: finished pieces, what waits in the sink, and how much has been read. */
interface Result {
  readonly pieces: TextLike[]
  readonly sink: Sink
  read: number
}

/** Adds the part of the text, up to `end`, that has not changed. */
const keep = (result: Result, text: TextLike, end: number): void => {
  const { sink } = result
  const part = cut(text, result.read, end)
  if (sink.length + part.length <= Piece.Full) return append(sink, part)
  result.pieces.push(drain(text, sink), part)
  sink.length = 0
}

/** Fills the window with whole segments, and gives their size; or 0 if not even one fits. */
const fillSegments = (form: Form, text: TextLike, start: number): number => {
  const size = fillWindow(text, start)
  if (start + size === text.length) return size
  const input = inputWindow()
  const end = Math.max(previousBoundary(form, input, size), 0)
  input[end] = Window.Sentinel
  return end
}

/** Does for a run of marks that is longer than the window what a kernel does, and gives its output. */
const rewriteLongSegment = (form: Form, text: TextLike, start: number): Uint16Array => {
  const { state, normalizeSegment } = sharedCopier()
  const segment = cut(text, start, nextBoundary(form, text, start + 1))
  const units = copyInto(new Uint16Array(roomFor(segment.length)), segment)
  state.read = segment.length
  state.isChanged = false
  state.written = normalizeSegment(form, units, 0, state.read)
  return units
}

/**
 * Normalizes from a boundary on. What passes the quick check is only read; the rest is rewritten.
 * For small pieces of text this is as good as `toForm`, and 750 bytes smaller.
 */
export const normalizeWindows = <T extends TextLike>(
  name: string,
  form: Form,
  text: T,
  start = 0,
): Like<T> => {
  let result: Result | undefined
  for (let read; start < text.length; start += read) {
    const size = fillSegments(form, text, start)
    const stop = checkWindow(form, size)
    read = size
    if (size > 0 && stop === size) continue

    const first = Math.max(previousBoundary(form, inputWindow(), stop), 0)
    const { state, output } = sharedCopier()
    if (size > 0) form.kernel().rewrite(form, first, size)
    const units = size > 0 ? output : rewriteLongSegment(form, text, start)
    read = state.read
    if (!state.isChanged) continue
    result ||= { pieces: [], sink: createSink(name), read: 0 }
    keep(result, text, start + first)
    append(result.sink, units.subarray(0, state.written))
    result.read = start + read
  }
  if (!result) return like(text)
  keep(result, text, text.length)
  const last = drain(text, result.sink)
  return result.pieces.length > 0 ? concatenate(name, text, [...result.pieces, last]) : last
}
