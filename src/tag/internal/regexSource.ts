// Writes values as the source of a RegExp.

import { pointAt } from '../../core/read/read.js'
import { mapBlocks } from '../../core/write/mapBlocks.js'
import { escapeOf } from '../../regexp/internal/escapeOf.js'

/** The code points that `escapeOf` may change: the first, and all but letters and digits. */
const ESCAPABLE = /[\ud800-\udbff][\udc00-\udfff]|^\w|\W/g

/** `escapeRegExp` for a string alone, so that `regex` does not hold the code that edits views. */
export const literal = (text: string): string =>
  mapBlocks('regex', text, block =>
    block.replace(ESCAPABLE, (char, index: number) => escapeOf(pointAt(char, 0), index) ?? char),
  )

const ESCAPE_OR_CLASS = /\\[^]|(\[\^?)((?:\\[^]|[^\\\]])*)/g

/** ECMA-262's ClassAtom under the u flag, where a surrogate pair is one atom. */
const ATOM =
  /\\(?:[pPu]\{.*?\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|.)|[\ud800-\udbff][\udc00-\udfff]|[^]/

/** An escape such as `\w`, which cannot be an end of a range. */
const isSet = (atom: string): boolean => /^\\[dpsw]/i.test(atom)

const respellAtom = (atom: string): string =>
  atom.replace(/^\\?([^\da-z])$/i, (_, char) => literal(char))

const respellMember = (_: string, first: string, last?: string): string =>
  respellAtom(first) + (last ? (isSet(first) || isSet(last) ? '\\-' : '-') + respellAtom(last) : '')

/**
 * Writes the classes of a RegExp that lacks the v flag so that they mean the same with it. That flag
 * lets brackets nest, has `&&` and `--` as operators, and reserves other punctuation.
 */
export const forUnicodeSets = (source: string): string => {
  const member = new RegExp(`(${ATOM.source})(?:-(${ATOM.source}))?`, 'g')
  return source.replace(ESCAPE_OR_CLASS, (found, opening: string | undefined, members: string) => {
    // Under v, the V8 of Node 20 does not repeat `[^]`.
    if (found === '[^') return '[\\s\\S'
    return opening ? opening + members.replace(member, respellMember) : found
  })
}
