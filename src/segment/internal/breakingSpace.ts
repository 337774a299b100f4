import { isSpace } from '../../core/read/space.js'

/** Whitespace, but not the kinds that forbid a break. */
export const isBreakingSpace = (unit: number): boolean =>
  isSpace(unit) && unit !== 0xa0 && unit !== 0x2007 && unit !== 0x202f && unit !== 0xfeff
