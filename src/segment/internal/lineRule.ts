import { Line, LineFlag } from '../tables/lineBreak.js'

/** What a rule of UAX #14 says of the place between two characters. */
export const enum Verdict {
  /** The next rule decides. */
  Open,
  Join,
  Break,
}

/** How far a number has come, for rule LB25. */
export const enum NumberState {
  None,
  /** NU (NU | SY | IS)* */
  Inside,
  /** The same, and then CL or CP. */
  Closed,
}

/**
 * The place between two characters, each taken with its marks. Values from the table have the bit
 * for East Asian, so test them with `isOf`. What the properties decide is cached, and so the wider
 * context is only to be had through the methods.
 */
export interface Place {
  readonly last: number
  readonly next: number
  /** The last one that is no space. */
  readonly solid: number
  /** The one before `solid`, or `Edge`. */
  before(): number
  /** The first or second after `next`, or `Edge`. */
  ahead(count: 1 | 2): number
  number(): NumberState
  /** Whether `last` is a regional indicator that begins a flag. */
  isHalfFlag(): boolean
}

export type Rule = (place: Place) => Verdict

/** The class of UAX #14 that a value is of, or is a part of. */
const wholeClassOf = (value: Line): Line => {
  if (value === Line.InitialQuote || value === Line.FinalQuote) return Line.QU
  if (value === Line.DottedCircle || value === Line.FutureSymbol) return Line.AL
  return value === Line.FuturePictograph ? Line.ID : value
}

export const isOf = (value: number, ...classes: Line[]): boolean =>
  classes.indexOf(value & ~LineFlag.EastAsian) >= 0 ||
  classes.indexOf(wholeClassOf(value & ~LineFlag.EastAsian)) >= 0

export const isEastAsian = (value: number): boolean => (value & LineFlag.EastAsian) !== 0

export const joinIf = (condition: boolean): Verdict => (condition ? Verdict.Join : Verdict.Open)
export const breakIf = (condition: boolean): Verdict => (condition ? Verdict.Break : Verdict.Open)
