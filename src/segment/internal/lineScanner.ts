import { type Step, stepCodePoint } from '../../core/read/pieces.js'
import { pointAt, pointBefore, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { isOpenSyllable } from '../../normalize/door/hangul.js'
import { valueAt } from '../../trie/valueAt.js'
import { Line, LineFlag, lineBreak } from '../tables/lineBreak.js'
import { NumberState, Verdict } from './lineRule.js'
import { verdictAt } from './lineRules.js'

const enum CacheSize {
  /** The classes of the first two planes are cached flat. */
  Classes = 0x20000,
  Verdicts = 0x8000,
}

/** The bits of the key that a verdict is cached under: `solid`, whether spaces follow it, and `next`. */
const enum VerdictKey {
  SolidShift = 8,
  Spaced = 0x80,
  NextMask = 0x7f,
}

export const lineClass = (codePoint: number): number => {
  const value = valueAt(lineBreak, codePoint)
  return isOpenSyllable(codePoint) ? value - Line.H3 + Line.H2 : value
}

const isMark = (value: number): boolean =>
  (value & ~LineFlag.EastAsian) === Line.CM || value === Line.ZWJ

/** ZW, SP, BK, CR and LF, which stand in a row in `Line`. */
const isSpaceOrLineEnd = (value: number): boolean => value >= Line.ZW && value <= Line.LF

const numberAfter = (state: NumberState, value: number): NumberState => {
  const plain = value & ~LineFlag.EastAsian
  if (plain === Line.NU) return NumberState.Inside
  if (state !== NumberState.Inside) return NumberState.None
  if (plain === Line.SY || plain === Line.IS) return state
  return plain === Line.CL || plain === Line.CP ? NumberState.Closed : NumberState.None
}

// A closure, so that its arrays are constants to the compiler.
const createScanner = (): Step => {
  /** One more than the value of each code point met so far. */
  const classes = new Uint8Array(CacheSize.Classes)
  const verdicts = new Uint8Array(CacheSize.Verdicts)

  const classOf = (codePoint: number): number =>
    codePoint < CacheSize.Classes
      ? (classes[codePoint] ||= lineClass(codePoint) + 1) - 1
      : lineClass(codePoint)

  /** The class of the character, not a mark, that comes `count` after the one at `index`. */
  const classAhead = (text: TextLike, index: number, count: number): number => {
    while ((index = stepCodePoint(text, index, text.length)) < text.length) {
      const value = classOf(pointAt(text, index))
      if (!isMark(value) && --count === 0) return value
    }
    return Line.Edge
  }

  /** Asks the rules, and keeps their verdict unless it took more than its key to reach. */
  const judge = (
    text: TextLike,
    index: number,
    key: number,
    before: number,
    number: NumberState,
    flags: number,
  ): Verdict => {
    let isContextual = false
    const consult = <Fact>(fact: Fact): Fact => {
      isContextual = true
      return fact
    }
    const solid = key >> VerdictKey.SolidShift
    const verdict = verdictAt({
      solid,
      last: key & VerdictKey.Spaced ? Line.SP : solid,
      next: key & VerdictKey.NextMask,
      before: () => consult(before),
      ahead: count => consult(classAhead(text, index, count)),
      number: () => consult(number),
      isHalfFlag: () => consult(flags % 2 === 1),
    })
    if (!isContextual) verdicts[key] = verdict
    return verdict
  }

  return (text, start, length) => {
    // Of what lies before a break, the rules ask only what stands before a quote or a hyphen.
    let last = start > 0 ? classOf(pointBefore(text, start)) : Line.Edge
    let solid: number = Line.Edge
    let before: number = Line.Edge
    let number = NumberState.None
    let flags = 0
    let isAfterJoiner = false
    for (let index = start, codePoint; index < length; index += widthOf(codePoint)) {
      codePoint = pointAt(text, index)
      const value = classOf(codePoint)
      const isJoined = isAfterJoiner || index === start
      isAfterJoiner = value === Line.ZWJ
      // By LB9, a mark goes with the character before it. By LB10, one on its own is a letter.
      if (isMark(value) && index > start && !isSpaceOrLineEnd(last)) continue

      const next = isMark(value) ? Line.AL : value
      const key =
        (solid << VerdictKey.SolidShift) | (last === Line.SP ? VerdictKey.Spaced : 0) | next
      if (
        !isJoined &&
        (verdicts[key] || judge(text, index, key, before, number, flags)) === Verdict.Break
      )
        return index

      if (next !== Line.SP) {
        before = last
        solid = next
      }
      last = next
      number = numberAfter(number, next)
      flags = next === Line.RI ? flags + 1 : 0
    }
    return length
  }
}

let scanner: Step | undefined

/** The step from one place where a line may break to the next. */
export const lineStep = (): Step => (scanner ??= createScanner())
