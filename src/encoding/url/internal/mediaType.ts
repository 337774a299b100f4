import { asciiLowerCase } from '../../../core/read/ascii.js'
import { skipSpace, skipSpaceBack } from '../../../core/read/space.js'

const TOKEN = /^[!#$%&'*+.^`|~\w-]+$/

/** Reads the quoted string that opens at `start`; gives its value and the index after it. */
const readQuoted = (text: string, start: number): [string, number] => {
  let value = ''
  let index = start + 1
  for (; index < text.length && text[index] !== '"'; index++) {
    value += text[index] === '\\' && index + 1 < text.length ? text[++index] : text[index]
  }
  return [value, index]
}

/** A media type as WHATWG's MIME Sniffing parses and writes it, or `undefined` if it is none. */
export const canonicalMediaType = (text: string): string | undefined => {
  const upTo = (stops: string, index: number): number => {
    while (index < text.length && stops.indexOf(text[index]) < 0) index++
    return index
  }
  const trimmed = (start: number, end: number): string =>
    text.slice(start, skipSpaceBack(text, start, end))

  let index = upTo(';', 0)
  let result = asciiLowerCase(trimmed(0, index))
  const essence = result.split('/')
  if (essence.length !== 2 || !essence.every(part => TOKEN.test(part))) return undefined

  const seen = new Set<string>()
  while (index < text.length) {
    const start = skipSpace(text, index + 1, text.length)
    index = upTo(';=', start)
    if (text[index] !== '=') continue
    const key = asciiLowerCase(text.slice(start, index++))
    const isQuoted = text[index] === '"'
    const [value, end] = isQuoted
      ? readQuoted(text, index)
      : [trimmed(index, upTo(';', index)), index]
    index = upTo(';', end)
    if ((!isQuoted && value === '') || !TOKEN.test(key) || seen.has(key)) continue
    seen.add(key)
    result += `;${key}=${TOKEN.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`
  }
  return result
}
