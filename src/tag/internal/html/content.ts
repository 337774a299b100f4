import { Trust, type Trusted, trustOf } from './trusted.js'
import {
  checkNoOpenReference,
  escapeUnlessFalse,
  flatten,
  HOLE,
  type Refusal,
  type Writer,
} from './writer.js'

/** The elements whose content the tokenizer reads as text, up to their end tag. */
export const RAW_TEXT = /^(?:script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)$/

/**
 * Inside `svg`, `math` and `select` the same elements hold markup. The two readings agree unless
 * such an element has a `<` before its end tag, or a script has a reference; this finds those.
 */
const TWO_READINGS =
  /<(script|style|title|textarea|xmp|iframe|noembed|noframes)[\t-\r />][^<]*<(?!\/\1[\t-\r />])|<script[^<]*&(?:#|quot|apos|grave|dia|[a-z]*sol)/i

export const checkOneReading = (markup: string, refuse: Refusal): void => {
  if (TWO_READINGS.test(markup))
    refuse('in svg, math or select this text would be markup; write &lt; or use unsafeHtml()')
}

/** Writes a hole among elements. */
export const textWriter = (isForeign: boolean, refuse: Refusal): Writer => {
  const write = (value: unknown): string => {
    const trust = typeof value === 'object' && trustOf(value)
    if (trust !== Trust.Fragment && trust !== Trust.Unsafe) return escapeUnlessFalse(value)
    const { markup } = value as Trusted
    if (isForeign && trust === Trust.Fragment) checkOneReading(markup, refuse)
    return markup
  }
  return (values, index) => flatten(values[index], write)
}

/** A string, comment or plain template that is closed; or a line with a slash and none of those. */
const CLOSED =
  /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\$]|\\[^]|\$(?!{))*`|\/\/.*[^]|\/\*[^]*?\*\/|\/(?![^\n]*\/\*)[^"'`\n*/][^"'`\n]*\n/g

/**
 * Whether a script surely has nothing open at its end. This is no parser: a slash may divide or
 * begin a RegExp, so one is passed only if either reading closes everything by the end of its line.
 */
const isAtRest = (script: string): boolean => {
  const rest = `${script}${HOLE}`.replace(CLOSED, ' ')
  return /\0$/.test(rest) && !/["'`/]|<!|-->|^#!|[<\\]\0$/.test(rest)
}

/** Writes a hole in an element of raw text, given the element's content before it. */
export const rawTextWriter = (element: string, before: string, refuse: Refusal): Writer => {
  if (element === 'title' || element === 'textarea') {
    checkNoOpenReference(before + HOLE, refuse)
    if (/<\/?[a-z]*$/i.test(before)) refuse('a value could finish the tag; write &lt;')
    return (values, index) => flatten(values[index], escapeUnlessFalse)
  }
  const isScript = element === 'script'
  if (!isScript && element !== 'style')
    refuse(`${element} holds raw text; move the value out of it`)
  const takesJson = isScript && isAtRest(before)
  return (values, index) => {
    const trust = trustOf(values[index])
    if (trust === Trust.Unsafe || (trust === Trust.Json && takesJson))
      return (values[index] as Trusted).markup
    if (!isScript) return refuse('style takes only unsafeHtml(); pass values in a style attribute')
    return refuse('script takes only json(value), outside quotes and comments')
  }
}
