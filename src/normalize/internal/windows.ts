import { cut, like } from '../../core/read/read.js'
import { fillWindow, inputWindow, kernelOutput, Window } from '../../core/read/window.js'
import type { Like, TextLike } from '../../core/types.js'
import { createScratch, load, type Scratch, unload } from '../../core/write/scratch.js'
import { createSink, drain, replaceRange, type Sink } from '../../core/write/sink.js'
import type { OpaqueForm } from '../door/opaqueForm.js'
import { nextBoundary, previousBoundary } from './boundaries.js'
import { sharedCopier } from './copy.js'
import type { Form } from './form.js'
import { checkWindow } from './quickCheck.js'
import { roomFor } from './segment.js'

/** Fills the window with whole segments, and gives their size; or 0 if not even one fits. */
const fillSegments = (form: Form, text: TextLike, start: number): number => {
  const size = fillWindow(text, start)
  if (start + size === text.length) return size
  const input = inputWindow()
  const end = Math.max(previousBoundary(form, input, size), 0)
  input[end] = Window.Sentinel
  return end
}

/**
 * Does for a run of marks that is longer than the window what a kernel does, and gives its output.
 */
const rewriteLongSegment = (form: Form, text: TextLike, start: number): Scratch => {
  const { state, normalizeSegment } = sharedCopier()
  const segment = cut(text, start, nextBoundary(form, text, start + 1))
  const scratch = createScratch(roomFor(segment.length))
  load(scratch, segment)
  state.read = segment.length
  state.isChanged = false
  state.written = normalizeSegment(form, scratch.units, 0, state.read)
  return scratch
}

/** Goes window by window, and rewrites each from the last boundary before the check stopped. */
const normalizeLong = <T extends TextLike>(name: string, form: Form, text: T): Like<T> => {
  let sink: Sink<T> | undefined
  for (let start = 0, read; start < text.length; start += read) {
    const size = fillSegments(form, text, start)
    const stop = checkWindow(form, size)
    read = size
    if (size > 0 && stop === size) continue

    const first = Math.max(previousBoundary(form, inputWindow(), stop), 0)
    const { state } = sharedCopier()
    if (size > 0) form.kernel().rewrite(form, first, size)
    const output = size > 0 ? kernelOutput() : rewriteLongSegment(form, text, start)
    read = state.read
    if (!state.isChanged) continue
    sink ||= createSink(name, text)
    replaceRange(sink, start + first, start + read, output, state.written)
  }
  return sink ? drain(sink) : like(text)
}

const enum Short {
  /** The output has room for this many code units even if each becomes 18, which is the most. */
  Size = 512,
}

/**
 * Normalizes either kind of text in the window. What passes the quick check is only read. A short
 * text that fails is rewritten whole, so that the result can be read straight out of the output.
 */
export const normalizeWindows = <T extends TextLike>(
  name: string,
  opaque: OpaqueForm,
  text: T,
): Like<T> => {
  const form = opaque as Form
  if (text.length > Short.Size) return normalizeLong(name, form, text)
  const size = fillWindow(text, 0)
  if (checkWindow(form, size) === size) return like(text)
  const { state } = sharedCopier()
  form.kernel().rewrite(form, 0, size)
  return state.isChanged ? unload(text, kernelOutput(), state.written) : like(text)
}
