import { like } from '../../../core/read/read.js'
import type { Like, TextLike } from '../../../core/types.js'
import { finishEdits, splice, startEdits } from '../../../core/write/edits.js'
import { nextUnit } from '../../../core/write/escape.js'

export const MARKUP = ['<', '>', '"', '&', "'"]
export const MARKUP_ESCAPES = ['&lt;', '&gt;', '&quot;', '&amp;', '&#39;']

const ANY_MARKUP = /[<>"&']/g

const enum Scan {
  /** Masked with this, "not found" is the farthest position. */
  None = 0x3fffffff,
  /** Below this length, five searches cost more than one RegExp. */
  Short = 48,
}

/** The quickest way for a short string, and the smallest for any. */
export const escapeString = (string: string): string => {
  let escaped = ''
  let read = 0
  for (ANY_MARKUP.lastIndex = 0; ANY_MARKUP.test(string); read = ANY_MARKUP.lastIndex) {
    const index = ANY_MARKUP.lastIndex - 1
    escaped = escaped + string.slice(read, index) + MARKUP_ESCAPES[MARKUP.indexOf(string[index])]
  }
  return read ? escaped + string.slice(read) : string
}

/**
 * Keeps the next position of each of the five characters and takes the nearest, so that all the
 * scanning is the host's `indexOf`. On prose, where they are rare, that beats a RegExp.
 */
export const escapeMarkup = <T extends TextLike>(name: string, text: T): Like<T> => {
  if (typeof text === 'string' && text.length < Scan.Short) return like(escapeString(text))
  const edits = startEdits(name, text)
  const positions = [0, 0, 0, 0, 0]
  for (let kind = 0; kind < 5; kind++) positions[kind] = nextUnit(text, MARKUP[kind], 0) & Scan.None
  for (;;) {
    let nearest = 0
    let index = positions[0]
    for (let kind = 1; kind < 5; kind++)
      if (positions[kind] < index) index = positions[(nearest = kind)]
    if (index === Scan.None) return finishEdits(edits)
    splice(edits, index, index + 1, MARKUP_ESCAPES[nearest])
    positions[nearest] = nextUnit(text, MARKUP[nearest], index + 1) & Scan.None
  }
}
