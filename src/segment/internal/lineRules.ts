// The rules of UAX #14, under its own numbers. LB8a, LB9 and LB10 concern marks, and are in the
// scanner. LB25 is the tailoring for numbers that the official tests use, and that later became it.

import { Line } from '../tables/lineBreak.js'
import { lb12a, lb13, lb15c, lb15d, lb19, lb19a, lb20a, lb21a, lb25Decimal } from './lineEdition.js'
import { breakIf, isOf, joinIf, NumberState, type Place, type Rule, Verdict } from './lineRule.js'

const isLetter = (value: number): boolean => isOf(value, Line.AL, Line.HL)
const isIdeograph = (value: number): boolean => isOf(value, Line.ID, Line.EB, Line.EM)
const isKorean = (value: number): boolean =>
  isOf(value, Line.JL, Line.JV, Line.JT, Line.H2, Line.H3)
const isAffix = (value: number): boolean => isOf(value, Line.PR, Line.PO)
const isAksara = (value: number): boolean => isOf(value, Line.AK, Line.DottedCircle, Line.AS)
const isLineEnd = (value: number): boolean => isOf(value, Line.BK, Line.CR, Line.LF)

/** Line ends. This takes in LB4. */
const lb5: Rule = ({ last, next }) =>
  last === Line.CR && next === Line.LF ? Verdict.Join : breakIf(isLineEnd(last))
const lb6: Rule = ({ next }) => joinIf(isLineEnd(next))
const lb7: Rule = ({ next }) => joinIf(isOf(next, Line.SP, Line.ZW))
const lb8: Rule = ({ solid }) => breakIf(solid === Line.ZW)
const lb11: Rule = ({ last, next }) => joinIf(isOf(last, Line.WJ) || isOf(next, Line.WJ))
const lb12: Rule = ({ last }) => joinIf(isOf(last, Line.GL))
const lb14: Rule = ({ solid }) => joinIf(isOf(solid, Line.OP))

/** After an opening quote, and before a closing one, even across spaces. */
const lb15a: Rule = place => {
  if (!isOf(place.solid, Line.InitialQuote)) return Verdict.Open
  const before = place.before()
  return joinIf(
    isLineEnd(before) || isOf(before, Line.Edge, Line.OP, Line.QU, Line.GL, Line.SP, Line.ZW),
  )
}
const lb15b: Rule = place => {
  if (!isOf(place.next, Line.FinalQuote)) return Verdict.Open
  const ahead = place.ahead(1)
  return joinIf(
    isLineEnd(ahead) ||
      isOf(
        ahead,
        Line.Edge,
        Line.SP,
        Line.GL,
        Line.WJ,
        Line.CL,
        Line.QU,
        Line.CP,
        Line.EX,
        Line.IS,
        Line.SY,
        Line.ZW,
      ),
  )
}

const lb16: Rule = ({ solid, next }) => joinIf(isOf(solid, Line.CL, Line.CP) && isOf(next, Line.NS))
const lb17: Rule = ({ solid, next }) => joinIf(isOf(solid, Line.B2) && isOf(next, Line.B2))
const lb18: Rule = ({ last }) => breakIf(last === Line.SP)
const lb20: Rule = ({ last, next }) => breakIf(isOf(last, Line.CB) || isOf(next, Line.CB))
const lb21: Rule = ({ last, next }) =>
  joinIf(isOf(next, Line.BA, Line.HH, Line.HY, Line.NS) || isOf(last, Line.BB))
const lb21b: Rule = ({ last, next }) => joinIf(isOf(last, Line.SY) && isOf(next, Line.HL))
const lb22: Rule = ({ next }) => joinIf(isOf(next, Line.IN))
const lb23: Rule = ({ last, next }) =>
  joinIf((isLetter(last) && isOf(next, Line.NU)) || (isOf(last, Line.NU) && isLetter(next)))
const lb23a: Rule = ({ last, next }) =>
  joinIf((isOf(last, Line.PR) && isIdeograph(next)) || (isIdeograph(last) && isOf(next, Line.PO)))
const lb24: Rule = ({ last, next }) =>
  joinIf((isAffix(last) && isLetter(next)) || (isLetter(last) && isAffix(next)))

/** Numbers, with their signs, separators and brackets. */
const lb25: Rule = place => {
  const { last, next } = place
  if (isAffix(next)) return joinIf(place.number() !== NumberState.None)
  if (isOf(next, Line.OP)) return joinIf(isAffix(last) && isOf(place.ahead(1), Line.NU))
  if (!isOf(next, Line.NU)) return Verdict.Open
  return joinIf(
    isAffix(last) || isOf(last, Line.HY, Line.NU) || place.number() === NumberState.Inside,
  )
}

/** Korean syllables. */
const lb26: Rule = ({ last, next }) => {
  if (isOf(last, Line.JL)) return joinIf(isOf(next, Line.JL, Line.JV, Line.H2, Line.H3))
  return joinIf(
    isOf(next, Line.JV) ? isOf(last, Line.JV, Line.H2) : isOf(next, Line.JT) && isKorean(last),
  )
}
const lb27: Rule = ({ last, next }) =>
  joinIf((isKorean(last) && isOf(next, Line.PO)) || (isOf(last, Line.PR) && isKorean(next)))
const lb28: Rule = ({ last, next }) => joinIf(isLetter(last) && isLetter(next))

/** The syllables of Brahmic scripts. */
const lb28a: Rule = place => {
  const { last, next } = place
  if (isOf(last, Line.AP)) return joinIf(isAksara(next))
  if (isOf(last, Line.VI))
    return joinIf(isOf(next, Line.AK, Line.DottedCircle) && isAksara(place.before()))
  return joinIf(
    isAksara(last) &&
      (isOf(next, Line.VF, Line.VI) || (isAksara(next) && isOf(place.ahead(1), Line.VF))),
  )
}

const lb29: Rule = ({ last, next }) => joinIf(isOf(last, Line.IS) && isLetter(next))

/** Brackets beside letters and digits. Those of East Asia have that bit, and so are not equal. */
const lb30: Rule = ({ last, next }) =>
  joinIf(
    (next === Line.OP && isOf(last, Line.AL, Line.HL, Line.NU)) ||
      (last === Line.CP && isOf(next, Line.AL, Line.HL, Line.NU)),
  )
const lb30a: Rule = place =>
  joinIf(isOf(place.last, Line.RI) && isOf(place.next, Line.RI) && place.isHalfFlag())
const lb30b: Rule = ({ last, next }) =>
  joinIf(isOf(last, Line.EB, Line.FuturePictograph, Line.FutureSymbol) && isOf(next, Line.EM))

// prettier-ignore
const RULES = [
  lb5, lb6, lb7, lb8, lb11, lb12, lb12a, lb13, lb14, lb15a, lb15b, lb15c, lb15d, lb16, lb17, lb18,
  lb19, lb19a, lb20, lb20a, lb21, lb21a, lb21b, lb22, lb23, lb23a, lb24, lb25, lb25Decimal, lb26,
  lb27, lb28, lb28a, lb29, lb30, lb30a, lb30b,
]

/** The first rule that speaks decides, and by LB31 a line may break where none does. */
export const verdictAt = (place: Place): Verdict => {
  for (const rule of RULES) {
    const verdict = rule(place)
    if (verdict !== Verdict.Open) return verdict
  }
  return Verdict.Break
}
