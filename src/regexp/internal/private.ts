import { isText, tagOf, wrongType } from '../../core/check/checks.js'
import { checkedString } from '../../core/write/convert.js'

const FLAGS = [
  ['d', 'hasIndices'],
  ['g', 'global'],
  ['i', 'ignoreCase'],
  ['m', 'multiline'],
  ['s', 'dotAll'],
  ['u', 'unicode'],
  ['v', 'unicodeSets'],
  ['y', 'sticky'],
]

/** Also for a RegExp from another realm. */
export const isRegExp = (value: unknown): value is RegExp =>
  value instanceof RegExp || tagOf(value) === 'RegExp'

export const checkRegExp = (name: string, value: RegExp): RegExp => {
  if (isRegExp(value)) return value
  throw wrongType(name, 'a RegExp', value)
}

export const flagLetters = (regexp: RegExp): string =>
  FLAGS.reduce(
    (letters, [letter, key]) => (Reflect.get(regexp, key) ? letters + letter : letters),
    '',
  )

/** `new RegExp`, with an error that names the function. */
export const compile = (name: string, source: string, flags: string): RegExp => {
  try {
    return new RegExp(source, flags)
  } catch (error) {
    throw new SyntaxError(`${name}: ${(error as Error).message}`)
  }
}

/** A copy whose `lastIndex` is ours. It keeps a subclass, and methods set on the object itself. */
export const privateCopy = (name: string, regexp: RegExp, flags = flagLetters(regexp)): RegExp => {
  let copy = compile(name, regexp.source, flags)
  const { getPrototypeOf } = Object
  if (getPrototypeOf(getPrototypeOf(getPrototypeOf(regexp)))) {
    copy = new (regexp.constructor as RegExpConstructor)(regexp, flags)
  }
  for (const key of Reflect.ownKeys(regexp)) {
    const value: unknown = Reflect.get(regexp, key)
    if (typeof value === 'function') Reflect.defineProperty(copy, key, { value })
  }
  return copy
}

/** A private copy that has this flag too. */
export const copyWithFlag = (name: string, regexp: RegExp, flag: string): RegExp =>
  privateCopy(name, regexp, flagLetters(checkRegExp(name, regexp)).replace(flag, '') + flag)

/** The RegExp, set to start at `index`. */
export const rewound = (regexp: RegExp, index = 0): RegExp => {
  regexp.lastIndex = index
  return regexp
}

/** A private RegExp. As in ECMAScript, text is taken as the source of one. */
export const toRegExp = (name: string, pattern: unknown, flagsForText = ''): RegExp => {
  if (isRegExp(pattern)) return privateCopy(name, pattern)
  if (isText(pattern)) return compile(name, checkedString(name, pattern), flagsForText)
  throw wrongType(name, 'a RegExp, a string or Uint16Array', pattern)
}

/** Whether a private copy is of no subclass and has no method of its own. */
export const isPlain = (regexp: RegExp): boolean =>
  Object.getPrototypeOf(regexp) === RegExp.prototype && Reflect.ownKeys(regexp).length === 1
