import { pointAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { asString } from '../../../core/write/convert.js'
import { escapePoints } from '../../../core/write/escape.js'
import { isCapital } from '../../tables/capitals.js'
import { type Context, eachLetter } from './letters.js'

const enum CacheLimit {
  Pieces = 1024,
  /** In V8 a longer slice would keep its whole text alive. */
  PieceLength = 12,
}

/** What the key of a word or a hit leaves out. */
export interface Spelling {
  /** The key with its accents, and without what a query passes over. */
  readonly accents: string
  /** The places of the capitals among the graphemes that have a letter. Empty if there is none. */
  readonly capitals: string
}

const capitalsOf = (context: Context, piece: string): string => {
  let capitals = ''
  let count = 0
  let last = -1
  eachLetter(context, piece, 0, (_, start) => {
    if (start === last) return false
    if (isCapital(pointAt(piece, start))) capitals += `${count} `
    count++
    last = start
    return false
  })
  return capitals
}

export const speller = (context: Context): ((text: TextLike) => Spelling) => {
  const { name, settings } = context
  const withAccents = { ...settings, ignoreAccents: false }
  const spellings = new Map<string, Spelling>()
  return text => {
    const piece = asString(text)
    let spelling = spellings.get(piece)
    if (spelling === undefined) {
      const key = settings.fold(name, withAccents, piece)
      const accents = escapePoints(name, key, unit => (settings.isSkippable(unit) ? '' : undefined))
      spelling = { accents, capitals: capitalsOf(context, piece) }
      if (piece.length <= CacheLimit.PieceLength && spellings.size < CacheLimit.Pieces)
        spellings.set(piece, spelling)
    }
    return spelling
  }
}
