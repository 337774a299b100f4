import { Trust, type Trusted, trustOf } from '../trusted.js'
import { afterCode, endsInCode } from './script.js'
import { escape, escapeUnlessFalse, flatten } from './values.js'
import { checkNoOpenReference, eachHole, type Refusal, type Writer, writerOver } from './writer.js'

/**
 * Inside `svg`, `math` and `select` the elements of raw text hold markup. The two readings agree
 * unless such an element has a `<` before its end tag, or a script has a reference; this finds those.
 */
const TWO_READINGS =
  /<(script|style|title|textarea|xmp|iframe|noembed|noframes)(?![^<>]*\/>)[\t-\r />][^<]*<(?!\/\1[\t-\r />])|<script[^<]*&(?:#|quot|apos|grave|dia|[a-z]*sol)/i

/** It passes over a tag that closes itself, as `<title/>` does in SVG. The scanner judges those. */
export const checkOneReading = (markup: string, refuse: Refusal): void => {
  if (TWO_READINGS.test(markup))
    refuse('in svg, math or select this text would be markup; write &lt;')
}

/** Writes the holes among elements. */
export const textWriter = (source: string, isForeign: boolean, refuse: Refusal): Writer => {
  const write = (leaf: unknown): string => {
    const trust = typeof leaf === 'object' && trustOf(leaf)
    if (trust !== Trust.Fragment && trust !== Trust.Unsafe) return escapeUnlessFalse(leaf)
    const { markup } = leaf as Trusted
    if (isForeign && trust === Trust.Fragment) checkOneReading(markup, refuse)
    return markup
  }
  return writerOver(source, /(\0)/, () => (values, index) => {
    const value = values[index]
    return typeof value === 'string' ? escape(value) : flatten(value, write)
  })
}

/** The parser drops a line end right after some start tags, so one that is content is doubled. */
export const keepingLineEnd =
  (write: Writer): Writer =>
  (values, index) =>
    write(values, index).replace(/^[\n\r]/, '\n$&')

/** Writes the content of an element of raw text. */
export const rawTextWriter = (element: string, source: string, refuse: Refusal): Writer => {
  if (element === 'title' || element === 'textarea') {
    checkNoOpenReference(source, refuse)
    if (/<\/?[a-z]*\0/i.test(source)) refuse('a value could finish the tag; write &lt;')
    return eachHole(source, () => value => flatten(value, escapeUnlessFalse))
  }
  const isScript = element === 'script'
  if (!isScript && element !== 'style') refuse('this is raw text; move the value out of it')
  return eachHole(source, before => {
    const takesJson = isScript && endsInCode(before)
    return value => {
      const trust = trustOf(value)
      if (trust === Trust.Unsafe) return `${value}`
      if (trust === Trust.Json && takesJson) return afterCode(before, `${value}`)
      return refuse(
        isScript
          ? 'this is code; pass json(value), outside quotes and comments'
          : 'this is a style sheet; pass values in a style attribute',
      )
    }
  })
}
