import { lostBuffer } from '../check/attached.js'
import { checkInteger, checkLength, checkText } from '../check/checks.js'
import type { Like, TextLike } from '../types.js'
import { resultFor } from './order.js'
import { relative } from './positions.js'
import { cut, pointAt, unitAt, widthOf } from './read.js'

/** Gives the end of the piece that starts at `start`, which is a boundary before `length`. */
export type Step = (text: TextLike, start: number, length: number) => number

export const stepCodePoint: Step = (text, start) => start + widthOf(pointAt(text, start))

/** The caller's code may have run since a view had this length, and transferred or resized its buffer. */
export const checkStillWhole = (name: string, text: TextLike, length: number): void => {
  if (typeof text !== 'string' && text.length < length) throw lostBuffer(name)
}

// Written out, since V8 can inline a method into the caller's loop, but not a generator.
class Walker<T extends TextLike, Item> implements IterableIterator<Item> {
  private start = 0

  constructor(
    private readonly name: string,
    private readonly text: T,
    private readonly length: number,
    private readonly step: Step,
    private readonly take: (text: T, start: number, end: number) => Item,
  ) {}

  next(): IteratorResult<Item> {
    const { text, start, length } = this
    const done = start >= length
    if (!done) checkStillWhole(this.name, text, length)
    // One object literal for both cases lets V8 avoid allocating it.
    const value = done
      ? undefined
      : this.take(text, start, (this.start = this.step(text, start, length)))
    return { value, done } as IteratorResult<Item>
  }

  [Symbol.iterator](): this {
    return this
  }
}

/**
 * What `take` makes of each piece of the text, lazily and as often as asked. A public function that
 * returns the result gives its `name`, for the error if a view's buffer is detached meanwhile.
 */
export const walk = <T extends TextLike, Item>(
  text: T,
  step: Step,
  take: (text: T, start: number, end: number) => Item,
  name = 'ponystring',
): Iterable<Item> => {
  const { length } = text
  return { [Symbol.iterator]: () => new Walker(name, text, length, step, take) }
}

/** The index after `count` pieces from `start`, or the end of the text. */
export const skipPieces = (text: TextLike, step: Step, start: number, count: number): number => {
  for (const { length } = text; count > 0 && start < length; count--)
    start = step(text, start, length)
  return start
}

/** `slice`, counted in pieces. The text is counted only if a position is negative. */
export const slicePieces = (
  name: string,
  step: Step,
  count: (text: TextLike) => number,
  start: number,
  end: number,
) => {
  const from = checkInteger(name, start)
  const to = checkInteger(name, end)
  return <T extends TextLike>(text: T): Like<T> => {
    checkText(name, text)
    const total = from < 0 || to < 0 ? count(text) : text.length
    const first = relative(from, total)
    const index = skipPieces(text, step, 0, first)
    return cut(
      text,
      index,
      to >= total ? text.length : skipPieces(text, step, index, relative(to, total) - first),
    )
  }
}

export const reversePieces = <T extends TextLike>(name: string, text: T, step: Step): Like<T> => {
  const { length } = checkText(name, text)
  const reversed = new Uint16Array(checkLength(name, length))
  for (let start = 0, end; start < length; start = end) {
    end = step(text, start, length)
    for (let index = start; index < end; index++)
      reversed[length - end + index - start] = unitAt(text, index)
  }
  return resultFor(text, reversed)
}
