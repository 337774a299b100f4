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
  /** The block that is being written, and how much of it is in use. */
  block: Uint16Array | undefined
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
  block: undefined,
  filled: 0,
})

/**
 * The block of the last edits that finished, since making one takes longer than editing a short
 * view. Edits take it away while they use it, so those that a callback starts get their own.
 */
let spare: Uint16Array | undefined

const addUnits = (edits: Edits<TextLike>, source: TextLike, start: number, end: number): void => {
  let { block, filled } = edits
  if (!block) {
    edits.block = block = spare || new Uint16Array(Size.Block)
    spare = undefined
  }
  while (start < end) {
    if (filled === Size.Block) {
      ;(edits.blocks ||= []).push(block.slice())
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
    edits.rope = (read < start ? edits.rope + text.substring(read, start) : edits.rope) + insert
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
  if (!edits.block) return like(string)
  spare = edits.block
  const last = spare.slice(0, edits.filled)
  if (typeof text !== 'string' && !edits.blocks) return like(last)

  const blocks = edits.blocks || []
  blocks.push(last)
  const units = typeof text !== 'string' && new Uint16Array(edits.written)
  // Each block is let go once it is copied.
  for (let block, offset = 0; (block = blocks.shift()); offset += block.length) {
    if (units) units.set(block, offset)
    else string += String.fromCharCode(...block)
  }
  return like(units || string)
}
