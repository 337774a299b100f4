// The rules of UAX #14 that differ between versions, as they are in Unicode 18.

import { Line } from '../../tables/lineBreak.js'
import { breakIf, isEastAsian, isOf, joinIf, type Rule } from '../lineRule.js'

const isHyphen = (value: number): boolean => isOf(value, Line.HY, Line.HH)

export const lb12a: Rule = ({ last, next }) =>
  joinIf(isOf(next, Line.GL) && last !== Line.SP && !isHyphen(last))
export const lb13: Rule = ({ next }) => joinIf(isOf(next, Line.CL, Line.CP, Line.EX, Line.SY))

/** A point after a space may begin a number, as in "subtract .5". Otherwise it begins no line. */
export const lb15c: Rule = place =>
  breakIf(place.last === Line.SP && isOf(place.next, Line.IS) && isOf(place.ahead(1), Line.NU))
export const lb15d: Rule = ({ next }) => joinIf(isOf(next, Line.IS))

/** A line may break before an opening quote and after a closing one, but only amid East Asian text. */
export const lb19: Rule = ({ last, next }) =>
  joinIf(
    (isOf(next, Line.QU) && !isOf(next, Line.InitialQuote)) ||
      (isOf(last, Line.QU) && !isOf(last, Line.FinalQuote)),
  )
export const lb19a: Rule = place =>
  joinIf(
    (isOf(place.next, Line.QU) && !(isEastAsian(place.last) && isEastAsian(place.ahead(1)))) ||
      (isOf(place.last, Line.QU) && !(isEastAsian(place.next) && isEastAsian(place.before()))),
  )

/** A hyphen that begins a word. */
export const lb20a: Rule = place =>
  joinIf(
    isHyphen(place.last) &&
      isOf(place.next, Line.AL, Line.HL) &&
      isOf(
        place.before(),
        Line.Edge,
        Line.BK,
        Line.CR,
        Line.LF,
        Line.SP,
        Line.ZW,
        Line.CB,
        Line.GL,
      ),
  )
export const lb21a: Rule = place =>
  joinIf(isHyphen(place.last) && !isOf(place.next, Line.HL) && isOf(place.before(), Line.HL))

/** The part of LB25 for a number that begins with its decimal point. */
export const lb25Decimal: Rule = place => {
  const { last, next } = place
  if (isOf(last, Line.IS)) return joinIf(isOf(next, Line.NU))
  return joinIf(
    isOf(last, Line.PR, Line.PO) &&
      isOf(next, Line.OP) &&
      isOf(place.ahead(1), Line.IS) &&
      isOf(place.ahead(2), Line.NU),
  )
}
