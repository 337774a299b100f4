import { checkLength, checkText } from '../check/checks.js'
import { like, unitAt } from '../read/read.js'
import type { Like, TextLike } from '../types.js'

/**
 * A copy of a text in the making, with ranges replaced from left to right.
 *
 * Adding to a string is the quickest way to build one, but it makes a rope, of some 30 bytes a
 * piece. So `rope` is flattened now and then, and moves to `flat`. A view, and the end of a huge
 * string, go to `blocks` instead, which lie outside the heap: a result that is too long then gets
 * its RangeError before the engine runs out of memory.
 */
export interface Edits<T extends TextLike> {
  readonly name: string
  readonly text: T
  /** How much of `text` is behind us. */
  read: number
  written: number
  flat: string
  rope: string
  blocks: Uint16Array[] | undefined
  /** How much of the last block is in use. */
  filled: number
}

const enum Size {
  Rope = 0x8000,
  OnHeap = 0x8000000,
  /** A block's units must fit in an argument list. */
  Block = 0x2000,
}

/** Checks the text, too. */
export const startEdits = <T extends TextLike>(name: string, text: T): Edits<T> => ({
  name,
  text: checkText(name, text),
  read: 0,
  written: 0,
  flat: '',
  rope: '',
  blocks: undefined,
  filled: 0,
})

const addUnits = (edits: Edits<TextLike>, source: TextLike, start: number, end: number): void => {
  const blocks = (edits.blocks ||= [new Uint16Array(32)])
  let block = blocks[blocks.length - 1]
  let { filled } = edits
  while (start < end) {
    if (filled === block.length) {
      block = new Uint16Array(Math.min(4 * filled, Size.Block))
      blocks.push(block)
      filled = 0
    }
    block[filled++] = unitAt(source, start++)
  }
  edits.filled = filled
}

export const splice = (
  edits: Edits<TextLike>,
  start: number,
  end: number,
  insert: string,
): void => {
  const { text, read } = edits
  edits.read = end
  edits.written = checkLength(edits.name, edits.written + start - read + insert.length)
  if (typeof text === 'string' && edits.written < Size.OnHeap) {
    edits.rope = (read < start ? edits.rope + text.slice(read, start) : edits.rope) + insert
    if (edits.rope.length < Size.Rope) return
    // An engine flattens a rope to slice it.
    edits.flat += ` ${edits.rope}`.slice(1)
    edits.rope = ''
  } else {
    addUnits(edits, text, read, start)
    addUnits(edits, insert, 0, insert.length)
  }
}

/** The edited text, or the text itself if there was no edit. */
export const finishEdits = <T extends TextLike>(edits: Edits<T>): Like<T> => {
  const { text } = edits
  if (!edits.read && !edits.written) return like(text)
  splice(edits, text.length, text.length, '')
  let string = edits.flat + edits.rope
  const { blocks } = edits
  if (!blocks) return like(string)
  blocks.push((blocks.pop() as Uint16Array).slice(0, edits.filled))
  if (typeof text !== 'string' && blocks.length === 1) return like(blocks[0])

  const units = typeof text !== 'string' && new Uint16Array(edits.written)
  // Each block is let go once it is copied.
  for (let block, offset = 0; (block = blocks.shift()); offset += block.length) {
    if (units) units.set(block, offset)
    else string += String.fromCharCode(...block)
  }
  return like(units || string)
}
