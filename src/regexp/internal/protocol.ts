import { wrongType } from '../../core/check/checks.js'
import { flagLetters, isRegExp } from './private.js'

type Hook<Result> = (text: string, ...rest: unknown[]) => Result

/** The method under a well-known symbol of an object that is not a RegExp, bound to it. */
export const hookOf = <Result>(
  name: string,
  pattern: unknown,
  key: symbol,
): Hook<Result> | undefined => {
  if (Object(pattern) !== pattern || isRegExp(pattern)) return undefined
  const method: unknown = Reflect.get(pattern as object, key)
  if (typeof method === 'function') return method.bind(pattern)
  if (method === undefined || method === null) return undefined
  throw wrongType(name, `${String(key)} to be a function`, method)
}

/** The check of `matchAll` and `replaceAll`, which also holds for an object with `Symbol.match`. */
export const checkGlobal = (name: string, pattern: unknown): void => {
  if (Object(pattern) !== pattern) return
  const object = pattern as RegExp
  if (!isRegExp(pattern) && !object[Symbol.match]) return
  if (!/g/.test(object.flags ?? flagLetters(object)))
    throw new TypeError(`${name}: the RegExp needs the g flag`)
}
