import { resultFor } from '../../core/read/order.js'
import type { Step } from '../../core/read/pieces.js'
import type { Like, TextLike } from '../../core/types.js'
import { asString, stringOfPoint } from '../../core/write/convert.js'
import { escapePoints } from '../../core/write/escape.js'
import { Letter, letterKinds } from '../../segment/tables/letterKinds.js'
import { mappingAt } from '../../trie/mappingAt.js'
import { valueAt } from '../../trie/valueAt.js'
import { lowercase } from '../tables/lowercase.js'
import { titlecase } from '../tables/titlecase.js'
import { uppercase } from '../tables/uppercase.js'
import { lowerSigma } from './lower.js'
import { Greek } from './mapCase.js'

/** Titlecases the first letter, digit or cased symbol of each piece, and lowercases the rest. */
export const titlePieces = <T extends TextLike>(name: string, text: T, step: Step): Like<T> => {
  let end = 0
  let isAtHead = true
  const titled = escapePoints(name, text, (codePoint, index) => {
    if (index === end) {
      end = step(text, index, text.length)
      isAtHead = true
    }
    if (!isAtHead && codePoint === Greek.CapitalSigma) return stringOfPoint(lowerSigma(text, index))
    let mapping = mappingAt(lowercase, codePoint)
    if (isAtHead) {
      const title = mappingAt(titlecase, codePoint) ?? mappingAt(uppercase, codePoint)
      isAtHead = !mapping && !title && valueAt(letterKinds, codePoint) < Letter.Digit
      mapping = title
    }
    return mapping && asString(mapping)
  })
  return resultFor(text, titled)
}

/** The whole text as one piece. */
export const stepWhole: Step = (_, __, length) => length
