import { checkLength, checkText } from '../check/checks.js'
import { codeAt, like } from '../read/read.js'
import type { Like, TextLike } from '../types.js'
import { stringOfView } from './convert.js'

/**
 * Gives text of either kind to a host function on strings, which can fail only on too long a result.
 * It serves web pages, so it converts views without a Buffer, whose code they would never run.
 */
export const mapString = <T extends TextLike>(
  name: string,
  text: T,
  map: (string: string) => string,
): Like<T> => {
  checkLength(name, checkText(name, text).length)
  const string = typeof text === 'string' ? text : stringOfView(text)
  let result = string
  try {
    result = map(string)
  } catch {
    checkLength(name, Infinity)
  }
  checkLength(name, result.length)
  if (typeof text === 'string') return like(result)
  if (result === string) return like(text)
  const units = new Uint16Array(result.length)
  for (let index = 0; index < units.length; index++) units[index] = codeAt(result, index)
  return like(units)
}
