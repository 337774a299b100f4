// A search passes over spaces, so a phrase is found as its words end to end. This tells afterwards
// whether a hit has its spaces where the phrase does.

import { codeAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { endOfGrapheme, keyerFor, keyOf } from '../finder/keys.js'
import type { Context } from './letters.js'
import { isFiller, Umlaut } from './queryKeys.js'

/** Stands between the keys of a phrase's words. No key has it, since all whitespace becomes a space. */
export const BETWEEN_WORDS = '\n'

export interface Spacing {
  /** The hit runs across a space that the phrase lacks. */
  readonly isAcross: boolean
  /** The hit has neither a space nor punctuation between two of the phrase's words. */
  readonly isJoined: boolean
}

export type SpacingOf = (text: TextLike, start: number, end: number) => Spacing

/** A place is the count of the letters before it, in code units of their keys. */
export const spacingFor = ({ name, settings }: Context, phrase: string): SpacingOf => {
  const letters: number[] = []
  const spaces = new Set<number>()
  for (const char of phrase.split('')) {
    if (char === BETWEEN_WORDS) spaces.add(letters.length)
    else if (!isFiller(codeAt(char, 0))) letters.push(codeAt(char, 0))
  }

  return (text, start, end) => {
    const missing = new Set(spaces)
    let isAcross = false
    for (let index = start, next, place = 0; index < end; index = next) {
      next = endOfGrapheme(text, index, end)
      const key = keyOf(name, keyerFor(settings), text, index, next)
      for (let at = 0; at < key.length; at++) {
        const unit = codeAt(key, at)
        // The mark of an umlaut may be the e that comes next, but not that of the next word.
        const isSpelled = unit === Umlaut.Mark && !spaces.has(place)
        if ((isSpelled ? Umlaut.Spelled : unit) === letters[place]) place++
        else if (isFiller(unit)) missing.delete(place)
        if (unit === 0x20 && !spaces.has(place)) isAcross = true
      }
    }
    return { isAcross, isJoined: missing.size > 0 }
  }
}
