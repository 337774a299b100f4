import type { TextLike } from '../../../core/types.js'
import { asString } from '../../../core/write/convert.js'
import { escapePoints } from '../../../core/write/escape.js'
import type { Context } from './letters.js'

const enum CacheLimit {
  Pieces = 1024,
  /** In V8 a longer slice would keep its whole text alive. */
  PieceLength = 12,
}

/** Makes the function that gives a hit's key with its accents, and without what a query passes over. */
export const speller = ({ name, settings }: Context): ((hit: TextLike) => string) => {
  const withAccents = { ...settings, ignoreAccents: false }
  const spellings = new Map<string, string>()
  return hit => {
    const piece = asString(hit)
    let spelling = spellings.get(piece)
    if (spelling === undefined) {
      const key = settings.fold(name, withAccents, piece)
      spelling = escapePoints(name, key, unit => (settings.isSkippable(unit) ? '' : undefined))
      if (piece.length <= CacheLimit.PieceLength && spellings.size < CacheLimit.Pieces)
        spellings.set(piece, spelling)
    }
    return spelling
  }
}
