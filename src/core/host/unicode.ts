// The engine's own Unicode data. Only the lite edition uses it.

import { stringOfPoint } from '../write/convert.js'
import { atRunTime, passes } from './trial.js'

/** Throws unless the engine has passed a trial, so that lite never gives a wrong result. */
export const requireEngine = (hasPassed: boolean): true => {
  if (hasPassed) return true
  throw new Error("ponystring/lite: the engine lacks Unicode data; import from 'ponystring'")
}

const enum Cache {
  /** The first two planes. The array ignores a write past them, so the rest is asked each time. */
  Size = 0x20000,
}

/** Asks for a small number once for each character. */
export const perCharacter = (ask: (char: string) => number): ((codePoint: number) => number) => {
  let known: Uint8Array | undefined
  return codePoint =>
    ((known ||= new Uint8Array(Cache.Size))[codePoint] ||= ask(stringOfPoint(codePoint)) + 1) - 1
}

/** Gives the place from 1 of the last pattern that a code point matches, or 0. */
export const classifier = (patterns: readonly string[]): ((codePoint: number) => number) => {
  let regexps: RegExp[] = []
  const compile = (): boolean => {
    regexps = patterns.map(pattern => RegExp(pattern, 'u'))
    // An engine without `\p{…}` refuses it, or takes it for plain letters.
    return RegExp(atRunTime('\\p{L}'), 'u').test('a')
  }
  let isTried = false
  return perCharacter(char => {
    isTried ||= requireEngine(passes(compile))
    return regexps.map(regexp => regexp.test(char)).lastIndexOf(true) + 1
  })
}
