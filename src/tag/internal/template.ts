import { checkLength, isBytes, isObject, tagOf, wrongType } from '../../core/check/checks.js'
import { wrongValue } from '../../core/check/wrapped.js'
import { stringFor } from '../../core/write/convert.js'

const enum Nesting {
  Limit = 100,
}

/** The depth inside one more array. A cycle reaches the limit too. */
export const deeper = (name: string, depth: number): number => {
  if (depth >= Nesting.Limit)
    throw new RangeError(
      `${name}: an array contains itself, or nests more than ${Nesting.Limit} deep`,
    )
  return depth + 1
}

const notTemplate = (name: string): TypeError =>
  new TypeError(`${name}: expected a template, as in ${name}\`...\``)

export const rawLiterals = (name: string, template: TemplateStringsArray): readonly string[] => {
  if (Array.isArray(template) && template.raw) return template.raw
  throw notTemplate(name)
}

/** The literals with their escapes read. The engine leaves one undefined if it could not. */
export const cookedLiterals = (name: string, template: TemplateStringsArray): readonly string[] => {
  rawLiterals(name, template).forEach((literal, index) => {
    if (template[index] === undefined)
      throw new SyntaxError(`${name}: invalid escape in ${literal}`)
  })
  return template
}

/**
 * For tags that trust their literals. An engine's template object is frozen; one that TypeScript
 * makes for ES5 is not, but hides its `raw`. No array that came from data is either.
 */
export const checkGenuine = (
  name: string,
  template: TemplateStringsArray,
): TemplateStringsArray => {
  rawLiterals(name, template)
  if (Object.isFrozen(template) || !{}.propertyIsEnumerable.call(template, 'raw')) return template
  throw notTemplate(name)
}

/** The literals with each value's string between them. */
export const interleave = (
  name: string,
  literals: readonly string[],
  valueAt: (index: number) => string,
): string => {
  let string = literals[0] ?? ''
  for (let index = 1; index < literals.length; index++) {
    const value = valueAt(index - 1)
    checkLength(name, string.length + value.length + literals[index].length)
    string = string + value + literals[index]
  }
  return string
}

/** Does the work for a call site once: its template object is the same on every call. */
export const perCallSite = <Plan>(prepare: (template: TemplateStringsArray) => Plan) => {
  const plans = new WeakMap<TemplateStringsArray, Plan>()
  return (template: TemplateStringsArray): Plan => {
    let plan = plans.get(template)
    if (plan === undefined) plans.set(template, (plan = prepare(template)))
    return plan
  }
}

/** Checks a value for `url` or `regex`, where "undefined" is never what was meant. */
export const checkDefinite = (name: string, value: unknown): unknown => {
  const isVague =
    value === undefined || value === null || typeof value === 'function' || isThenable(value)
  if (isVague || isBytes(value)) throw wrongType(name, 'text or a number', value)
  return value
}

/** Whether `String` has a method to call. A record without a prototype, as from a query parser, has none. */
export const hasString = (value: unknown): boolean => {
  const object = Object(value)
  const method =
    object[Symbol.toPrimitive] || ('toString' in object ? object.toString : object.valueOf)
  return typeof method === 'function'
}

/** A value's string, unless it is only the `[object Object]` of something that has no text. */
export const ownText = (name: string, value: unknown): string | undefined => {
  if (!isObject(value)) return stringFor(name, value)
  if (!hasString(value)) return undefined
  const text = stringFor(name, value)
  return text === `[object ${tagOf(value)}]` ? undefined : text
}

/** A value's string, or an error if it has no text of its own. */
export const checkedText = (name: string, value: unknown, expected = 'text'): string => {
  const text = ownText(name, value)
  if (text === undefined) throw wrongValue(name, expected, value)
  return text
}

export const isThenable = (value: unknown): boolean =>
  typeof (value as Partial<PromiseLike<unknown>>).then === 'function'
