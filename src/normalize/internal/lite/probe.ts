// An engine does not tell combining classes, but they show in how it orders marks.

import { atRunTime } from '../../../core/host/trial.js'
import { perCharacter, requireEngine } from '../../../core/host/unicode.js'

/** Throws if `normalize` is missing or does nothing. */
export const hasNormalize = (): true => {
  const angstrom = atRunTime('\u212B')
  return requireEngine(!!angstrom.normalize && angstrom.normalize() === '\xC5')
}

const probes: Record<string, ((codePoint: number) => number) | undefined> = {}

/**
 * 1 if a code point decomposes to marks in this form. U+0345 has the highest class and U+0334 the
 * lowest, so only a starter between the two keeps them from changing places.
 */
export const isMarkIn = (form: string, codePoint: number): number =>
  (probes[form] ||= perCharacter(char =>
    Number(hasNormalize() && `\u0345${char}\u0334`.normalize(form)[0] !== '\u0345'),
  ))(codePoint)
