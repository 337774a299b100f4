/** The constants of The Unicode Standard, section 3.12. */
export const enum Hangul {
  SBase = 0xac00,
  LBase = 0x1100,
  VBase = 0x1161,
  TBase = 0x11a7,
  LCount = 19,
  VCount = 21,
  TCount = 28,
  SCount = 11172,
}

export const isSyllable = (codePoint: number): boolean =>
  codePoint >= Hangul.SBase && codePoint < Hangul.SBase + Hangul.SCount

/** One without a trailing consonant. */
export const isOpenSyllable = (codePoint: number): boolean =>
  isSyllable(codePoint) && (codePoint - Hangul.SBase) % Hangul.TCount === 0

export const isJamo = (codePoint: number): boolean => codePoint >> 8 === Hangul.LBase >> 8

/** Writes a syllable's two or three jamo where there is room, and returns the index after them. */
export const putJamo = (target: Uint16Array, index: number, syllable: number): number => {
  const number = syllable - Hangul.SBase
  const open = (number / Hangul.TCount) | 0
  const leading = (open / Hangul.VCount) | 0
  const trailing = number - open * Hangul.TCount
  target[index] = Hangul.LBase + leading
  target[index + 1] = Hangul.VBase + open - leading * Hangul.VCount
  // Always written, and kept only if there is one: that branch is a coin toss in Korean.
  target[index + 2] = Hangul.TBase + trailing
  return index + 2 + ((0 - trailing) >>> 31)
}

export const isLeading = (unit: number): boolean =>
  unit >= Hangul.LBase && unit < Hangul.LBase + Hangul.LCount
export const isVowel = (unit: number): boolean =>
  unit >= Hangul.VBase && unit < Hangul.VBase + Hangul.VCount
export const isTrailing = (unit: number): boolean =>
  unit > Hangul.TBase && unit < Hangul.TBase + Hangul.TCount

export const syllableOf = (leading: number, vowel: number): number =>
  Hangul.SBase + ((leading - Hangul.LBase) * Hangul.VCount + vowel - Hangul.VBase) * Hangul.TCount

/**
 * The syllable of a leading consonant and a vowel, or of an open syllable and a trailing consonant;
 * or 0.
 */
export const composeJamo = (first: number, second: number): number => {
  if (isVowel(second)) return isLeading(first) ? syllableOf(first, second) : 0
  return isOpenSyllable(first) ? first + second - Hangul.TBase : 0
}
