import { stringOfPoint } from '../../../core/write/convert.js'
import { isMarkIn } from '../../internal/lite/probe.js'
import { startersOfMarks } from '../../tables/lite/exceptions.js'

export const isStarter = (codePoint: number): boolean =>
  !isMarkIn('NFD', codePoint) || startersOfMarks.includes(codePoint)

/** Between two acute accents, a mark of any other class would move to the front or the back. */
export const isAbove = (codePoint: number): boolean =>
  !isStarter(codePoint) &&
  /^\u0301.*\u0301$/.test(`\u0301${stringOfPoint(codePoint)}\u0301`.normalize('NFD'))
