// Calls as source code. A report shows a call in this form, and a correction records it so.
import { types } from 'node:util'
import { string } from '../support/text.js'

/** A value that each build makes for itself, with the code that shows it. */
export class Made {
  constructor(code, make) {
    Object.assign(this, { code, make })
  }
}

const isTemplate = value => Array.isArray(value) && 'raw' in value

/** The value as one build must get it. */
export const valueIn = (library, value) => {
  if (value instanceof Made) return value.make(library)
  const isList = Array.isArray(value) && !isTemplate(value)
  return isList ? value.map(item => valueIn(library, item)) : value
}

/** What could not be seen, or would not survive being copied. */
const UNSEEN = /(?! )[\p{C}\p{M}\p{Z}\uFFFD]/gu
const escapeOf = char => `\\u{${char.codePointAt(0).toString(16)}}`
const escaped = text =>
  JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replace(UNSEEN, escapeOf)

const codeOfString = text => `'${escaped(text).replaceAll("'", "\\'")}'`

const codeOfBytes = bytes => {
  const hex = char => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`
  const text = String.fromCharCode(...bytes).replace(/[^ -~]|['\\]/g, hex)
  return `bytes('${text}')`
}

const codeOfList = values => values.map(codeOf).join(', ')

export const codeOf = value => {
  if (value instanceof Made) return value.code
  if (typeof value === 'string') return codeOfString(value)
  if (types.isUint16Array(value)) return `toUnits(${codeOfString(string(value))})`
  if (types.isUint8Array(value)) return codeOfBytes(value)
  if (Array.isArray(value)) return `[${codeOfList(value)}]`
  if (typeof value !== 'object' || value === null || types.isRegExp(value)) return String(value)
  const codeOfKey = key => (/^\w+$/.test(key) ? key : codeOfString(key))
  const entries = Object.entries(value).map(([key, item]) => `${codeOfKey(key)}: ${codeOf(item)}`)
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}'
}

const codeOfArguments = args => {
  if (!isTemplate(args[0])) return `(${codeOfList(args)})`
  const literals = args[0].map(literal => escaped(literal).replace(/`|\$(?=\{)/g, '\\$&'))
  return `\`${literals.reduce((code, literal, at) => `${code}\${${codeOf(args[at])}}${literal}`)}\``
}

/** A call is a list of argument lists: the first call, if the function has one, and then the last. */
export const codeOfCall = (name, call) => name + call.map(codeOfArguments).join('')

/** The function that the code of a call begins with. */
export const nameIn = code => /^\w+/.exec(code)[0]

/** Bytes from a string that has a character for each. */
export const bytes = text => Uint8Array.from(text, char => char.charCodeAt(0))

/** Runs code that may use the library's functions, and `bytes`. */
export const evaluate = (library, code) =>
  new Function('library', 'bytes', `with (library) return ${code}`)(library, bytes)
