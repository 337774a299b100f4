import type { Like, TextLike } from '../../core/types.js'
import { escapePoints } from '../../core/write/escape.js'
import { mappedString } from '../../trie/mappingAt.js'
import { spellings } from '../tables/spellings.js'

const spellingOf = (codePoint: number): string | undefined =>
  codePoint < 0x80 ? undefined : mappedString(spellings, codePoint)

/** Gives Latin letters such as ß and œ their ASCII spelling, in decomposed text. */
export const spellInAscii = <T extends TextLike>(name: string, text: T): Like<T> =>
  escapePoints(name, text, spellingOf)
