// A search passes over spaces, so a phrase is found as its words end to end. This tells afterwards
// whether a hit has its spaces where the phrase does.

import { codeAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { endOfGrapheme, keyerFor, keyOf } from '../finder/keys.js'
import type { Context } from './letters.js'
import { isFiller } from './queryKeys.js'
import { LONGEST } from './queryMatcher.js'

/** Stands between the keys of a phrase's words. No key has it, since all whitespace becomes a space. */
export const BETWEEN_WORDS = '\n'

export interface Spacing {
  /** The hit runs across a space that the phrase lacks. */
  readonly isAcross: boolean
  /** The hit has neither a space nor punctuation between two of the phrase's words. */
  readonly isJoined: boolean
}

export type SpacingOf = (text: TextLike, start: number, end: number) => Spacing

/**
 * A hit's key, with a space for each gap between letters that has one, and a dot for each other gap.
 * It is short, however long the gaps are.
 */
const outlineOf = (
  { name, settings }: Context,
  text: TextLike,
  from: number,
  to: number,
): string => {
  let outline = ''
  let gap = ''
  for (let start = from, end; start < to; start = end) {
    end = endOfGrapheme(text, start, to)
    for (const char of keyOf(name, keyerFor(settings), text, start, end).split('', LONGEST)) {
      if (isFiller(codeAt(char, 0))) gap = char === ' ' ? char : gap || '.'
      else {
        outline += gap + char
        gap = ''
      }
    }
  }
  return outline + gap
}

/** The letters are known to match, so they are only counted. An umlaut's E is an e, or else nothing. */
const sourceOf = (letter: string): string => (letter === 'e' ? '[eE]' : '[^ .eE]E?')

export const spacingFor = (context: Context, phrase: string): SpacingOf => {
  const letters = phrase
    .replace(/[^]/g, char => (isFiller(codeAt(char, 0)) ? '' : char))
    .replace(/\n+/g, BETWEEN_WORDS)
  const shapeWith = (beforeLetter: string, betweenWords: string): string =>
    letters.replace(/[^]/g, char =>
      char === BETWEEN_WORDS ? betweenWords : beforeLetter + sourceOf(char),
    )
  const noOtherSpace = RegExp(`^${shapeWith('\\.?', ' ?')}[^ ]*$`)
  const everyGap = RegExp(`^${shapeWith('[ .]?', '[ .]')}`)

  return (text, start, end) => {
    const outline = outlineOf(context, text, start, end)
    return { isAcross: !noOtherSpace.test(outline), isJoined: !everyGap.test(outline) }
  }
}
