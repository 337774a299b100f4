import { flatten } from '../flatten.js'
import { HOLE, type Refusal } from '../holes.js'
import { type JsonPlacer, Trust, type Trusted, trustOf } from '../trusted.js'
import { hasOpenSelect, type Tree } from './tree.js'
import { escape, escapeUnlessFalse, listWriter } from './values.js'
import { checkNoOpenReference, eachHole, type Writer, writerOver } from './writer.js'

/**
 * Inside `svg`, `math` and `select` the elements of raw text hold markup. The two readings agree
 * unless such an element has a `<` before its end tag, or a script has a reference; this finds those.
 */
const TWO_READINGS =
  /<(script|style|title|textarea|xmp|iframe|noembed|noframes)(?![^<>]*\/>)[\t-\r />][^<]*<(?!\/\1[\t-\r />])|<script[^<]*&(?:#|quot|apos|grave|dia|[a-z]*sol)/i

/**
 * A tag that closes itself, as `<title/>` does in SVG, is left to the scanner. But inside `select`
 * a parser may ignore `<svg>`, and then `<script/>` stays open.
 */
export const checkOneReading = (markup: string, isInSelect: boolean, refuse: Refusal): void => {
  if (TWO_READINGS.test(markup) || (isInSelect && /<script[^<]*\/>/i.test(markup)))
    refuse('inside svg, math or select, this text could be read as markup; move it outside')
}

/** Writes the holes among elements. */
export const textWriter = (source: string, tree: Tree, refuse: Refusal): Writer => {
  const isForeign = tree.foreign.length > 0
  const isInSelect = hasOpenSelect(tree)
  const write = (leaf: unknown): string => {
    const trust = typeof leaf === 'object' && trustOf(leaf)
    if (trust !== Trust.Fragment && trust !== Trust.Unsafe) return escapeUnlessFalse(leaf)
    const { markup } = leaf as Trusted
    if (isForeign && trust === Trust.Fragment) checkOneReading(markup, isInSelect, refuse)
    return markup
  }
  return writerOver(source, /(\0)/, () => (values, index) => {
    const value = values[index]
    return typeof value === 'string' ? escape(value) : flatten('html', value, write)
  })
}

/** The parser drops a line end right after some start tags, so one that is content is doubled. */
export const keepingLineEnd =
  (write: Writer): Writer =>
  (values, index) =>
    write(values, index).replace(/^[\n\r]/, '\n$&')

/** `writeTag` gives the start tag, since the script's `type` may come from a value. */
const scriptWriter = (source: string, writeTag: Writer, refuse: Refusal): Writer => {
  const isWhole = source.trim() === HOLE
  let place: ReturnType<JsonPlacer> | undefined
  let holes = 0
  return writerOver(source, /(\0)/, (_, before) => {
    const earlier = holes++
    return (values, index) => {
      const trust = trustOf(values[index])
      const value = values[index] as Trusted
      if (trust === Trust.Unsafe || (trust === Trust.Json && isWhole)) return value.markup
      if (!trust || !value.placer) return refuse('a script cannot take text; pass json(value)')
      place = place || value.placer(source, refuse)
      return place(value.markup, before.length, writeTag(values, index - earlier))
    }
  })
}

/** Writes the content of an element of raw text. */
export const rawTextWriter = (
  element: string,
  source: string,
  writeTag: Writer,
  refuse: Refusal,
): Writer => {
  if (element === 'script') return scriptWriter(source, writeTag, refuse)
  if (element === 'title' || element === 'textarea') {
    checkNoOpenReference(source, refuse)
    if (/<\/?[a-z]*\0/i.test(source)) refuse('a value could finish the tag; write "<" as &lt;')
    return listWriter(source, escapeUnlessFalse)
  }
  if (element !== 'style') refuse('this element cannot take a value; move the value out of it')
  return eachHole(
    source,
    () => value =>
      trustOf(value) === Trust.Unsafe
        ? `${value}`
        : refuse('a style sheet cannot take text; use a style attribute'),
  )
}
