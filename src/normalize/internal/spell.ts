import type { Like, TextLike } from '../../core/types.js'
import { asString } from '../../core/write/convert.js'
import { escapePoints } from '../../core/write/escape.js'
import { mappingAt } from '../../trie/mappingAt.js'
import { spellings } from '../tables/spellings.js'

const spellingOf = (codePoint: number): string | undefined => {
  const units = codePoint < 0x80 ? undefined : mappingAt(spellings, codePoint)
  return units && asString(units)
}

/** Gives Latin letters such as ß and œ their ASCII spelling, in decomposed text. */
export const spellInAscii = <T extends TextLike>(name: string, text: T): Like<T> =>
  escapePoints(name, text, spellingOf)
