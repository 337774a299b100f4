// The rules of UAX #14 that differ between versions, as they are in Unicode 15.1.

import { Line } from '../tables/lineBreak.js'
import { isOf, joinIf, type Rule, Verdict } from './lineRule.js'

const notYet: Rule = () => Verdict.Open

export const lb12a: Rule = ({ last, next }) =>
  joinIf(isOf(next, Line.GL) && !isOf(last, Line.SP, Line.BA, Line.HY))
export const lb13: Rule = ({ next }) =>
  joinIf(isOf(next, Line.CL, Line.CP, Line.EX, Line.IS, Line.SY))
export const lb15c = notYet
export const lb15d = notYet
export const lb19: Rule = ({ last, next }) => joinIf(isOf(next, Line.QU) || isOf(last, Line.QU))
export const lb19a = notYet
export const lb20a = notYet
export const lb21a: Rule = place =>
  joinIf(isOf(place.last, Line.HY, Line.BA) && isOf(place.before(), Line.HL))
export const lb25Decimal = notYet
