// The three mappings, by the engine's own methods.

import { Limit } from '../../../core/check/checks.js'
import { atRunTime } from '../../../core/host/trial.js'
import { requireEngine } from '../../../core/host/unicode.js'
import { like } from '../../../core/read/read.js'
import type { Like, TextLike } from '../../../core/types.js'
import { mapBlocks } from '../../../core/write/mapBlocks.js'
import { mapString } from '../../../core/write/mapString.js'
import { foldsByUpper, foldsToUpper } from '../../tables/lite/exceptions.js'

export type CaseMap = (string: string) => string

export const LOWER: CaseMap = string => string.toLowerCase()

export const UPPER: CaseMap = string => string.toUpperCase()

/** The way through upper case makes ss of ß. */
const foldBlock: CaseMap = block =>
  LOWER(block)
    .replace(foldsByUpper, run => LOWER(UPPER(run)))
    .replace(/\u03C2/g, '\u03C3')
    .replace(foldsToUpper, UPPER)

/** In blocks, since the engine keeps a list of all that it replaces. */
export const FOLD: CaseMap = string =>
  /[^\0-\x7f]/.test(string) ? mapBlocks('caseFold', string, foldBlock) : LOWER(string)

let isTried = false

export const mapCase = <T extends TextLike>(name: string, map: CaseMap, text: T): Like<T> => {
  // No code unit becomes more than three.
  if (isTried && typeof text === 'string' && text.length < Limit.Length / 3) return like(map(text))
  // A letter outside the BMP, and a final sigma.
  isTried ||= requireEngine(LOWER(atRunTime('\uD801\uDC00\u03A3')) === '\uD801\uDC28\u03C2')
  return mapString(name, text, map)
}
