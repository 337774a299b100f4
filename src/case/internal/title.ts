import { resultFor } from '../../core/read/order.js'
import type { Step } from '../../core/read/pieces.js'
import type { Like, TextLike } from '../../core/types.js'
import { stringOfPoint } from '../../core/write/convert.js'
import { escapePoints } from '../../core/write/escape.js'
import { isLetterOrDigit } from '../../segment/internal/letters.js'
import { letterKindOf } from '../../segment/tables/letterKinds.js'
import type { Tailoring } from '../door/locale.js'
import { lowerOf, titleOf } from '../door/onePoint.js'
import { lowerSigma, Sigma } from './sigma.js'

/** What title case and the options of `capitalizeWith` add to the default rules. */
export interface TitleRules {
  /** Given if capitals are kept: whether the word at an index is spelled as its owner wants. */
  readonly keepsSpelling?: (text: TextLike, index: number) => boolean
  readonly isDutch?: boolean
  readonly lower?: Tailoring
  readonly upper?: Tailoring
  /** Whether the piece between two indices gets no capital. */
  readonly isMinor?: (start: number, end: number) => boolean
  /** Whether an index lies in a URL or a mail address, which stays as it is. */
  readonly isInAddress?: (index: number) => boolean
  /** Whether the letter after a period keeps its capital, inside the piece from `start`. */
  readonly isInitial?: (text: TextLike, start: number, index: number) => boolean
}

const enum CodePoint {
  Period = 0x2e,
  SmallI = 0x69,
  SmallJ = 0x6a,
  DotAbove = 0x307,
}

/** Turns an ASCII capital into its small letter. */
const SMALL_BIT = 0x20

/** Titlecases the first letter, digit or cased symbol of each piece, and lowercases the rest. */
export const titlePieces = <T extends TextLike>(
  name: string,
  text: T,
  step: Step,
  rules: TitleRules = {},
): Like<T> => {
  const [lower, upper] = [rules.lower?.(text), rules.upper?.(text)]
  let start = 0
  let end = 0
  let isMinor: boolean | undefined
  let isAtHead = true
  let followsPeriod = false
  let dutchJ = -1

  const mapHead = (codePoint: number, index: number): string | undefined => {
    if (rules.keepsSpelling?.(text, index)) {
      isAtHead = false
      return undefined
    }
    const title = upper?.(codePoint, index) ?? titleOf(codePoint)
    isAtHead = !title && !isLetterOrDigit(letterKindOf(codePoint)) && !lowerOf(codePoint)
    if (rules.isDutch && (codePoint | SMALL_BIT) === CodePoint.SmallI) dutchJ = index + 1
    return title
  }

  const mapRest = (codePoint: number, index: number): string | undefined => {
    if (index === dutchJ && (codePoint | SMALL_BIT) === CodePoint.SmallJ) return 'J'
    // In Lithuanian, the head loses its dot with its capital.
    if (codePoint === CodePoint.DotAbove && upper?.(codePoint, index) === '') return ''
    if (rules.keepsSpelling) return undefined
    if (codePoint === Sigma.Capital) return stringOfPoint(lowerSigma(text, index))
    return lower?.(codePoint, index) ?? lowerOf(codePoint)
  }

  const titled = escapePoints(name, text, (codePoint, index) => {
    if (index === end) {
      start = index
      end = step(text, start, text.length)
      isMinor = rules.isMinor?.(start, end)
      isAtHead = !isMinor
    } else if (followsPeriod && !isMinor && rules.isInitial?.(text, start, index)) isAtHead = true
    followsPeriod = codePoint === CodePoint.Period
    if (rules.isInAddress?.(index)) return undefined
    return isAtHead ? mapHead(codePoint, index) : mapRest(codePoint, index)
  })
  return resultFor(text, titled)
}

/** The whole text as one piece. */
export const stepWhole: Step = (_, __, length) => length
