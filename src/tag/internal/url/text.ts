// Work on text in which a value may have put millions of delimiters. The engine's `split` and
// `replace` keep something for each of them, and run out of memory.

import { checkLength } from '../../../core/check/checks.js'

const enum Most {
  /** Three labels decide the site, and a final dot may follow them. */
  LastFields = 4,
  LooseParts = 4096,
}

export const includes = (text: string, part: string): boolean => text.indexOf(part) >= 0

/** Splits at the first delimiter and the last few. What lies between those stays one field. */
export const splitEnds = (text: string, delimiter: string): string[] => {
  const first = text.indexOf(delimiter)
  if (first < 0) return [text]
  const lastFields: string[] = []
  let end = text.length
  while (lastFields.length < Most.LastFields) {
    const start = text.lastIndexOf(delimiter, end - 1)
    if (start === first) break
    lastFields.unshift(text.slice(start + 1, end))
    end = start
  }
  return [text.slice(0, first), text.slice(first + 1, end), ...lastFields]
}

/** Replaces each match of a global pattern that matches no empty text. */
export const replaceAll = (
  tag: string,
  text: string,
  pattern: RegExp,
  replace: (match: string) => string,
): string => {
  pattern.lastIndex = 0
  let match = pattern.exec(text)
  if (!match) return text
  const parts: string[] = []
  let joined = ''
  let end = 0
  let length = text.length
  for (; match; match = pattern.exec(text)) {
    const replacement = replace(match[0])
    length = checkLength(tag, length + replacement.length - match[0].length)
    parts.push(text.slice(end, match.index), replacement)
    end = pattern.lastIndex
    if (parts.length > Most.LooseParts) joined += parts.splice(0).join('')
  }
  return joined + parts.join('') + text.slice(end)
}

const NEWLINES = /[\t\n\r]+/g

/** A parser ignores tabs and line ends anywhere in a URL. */
export const withoutNewlines = (text: string): string => replaceAll('url', text, NEWLINES, () => '')

/** It also ignores spaces and control characters at either end. */
export const trimStart = (text: string): string => {
  let start = 0
  while (text[start] <= ' ') start++
  return text.slice(start)
}

export const trimEnd = (text: string): string => {
  let end = text.length
  while (end > 0 && text[end - 1] <= ' ') end--
  return text.slice(0, end)
}
