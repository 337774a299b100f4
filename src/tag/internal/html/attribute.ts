import { isHtml } from '../../isHtml.js'
import { HOLE, type Refusal } from '../holes.js'
import { paintWriter, styleWriter } from './style.js'
import { candidatesWriter, innerUrlWriter, UrlUse, urlWriter } from './urls.js'
import { escape, escapeItem, escapeNumber, isNumber, listWriter, textOf } from './values.js'
import { checkNoOpenReference, eachHole, type Writer, writerOver } from './writer.js'

// Patterns with a space match an element's name and then an attribute's.
const URL_NAME =
  /^(?:(?:\w+:)?href|src|(?:form)?action|poster|cite|data|codebase|background|longdesc|manifest|ping)$/
const LOADS_CODE = /^(?:(?:script|base|embed) (?:src|.*href)|object (?:data|codebase))$/
const LOADS_IMAGE = /^(?:img|input|(?:fe)?image|v:\w+) src$|image .*href| (?:poster|background)$/
const ANIMATED = /^(?:set|animate\w*) (?:to|from|by|values|attributename)$/
const HANDLER = /^on(?!(?:line|ce|ly)$)/
const SPACED =
  /^link sizes$| (?:class|rel|role|part|for|headers|sandbox|autocomplete|item(?:prop|ref|type)|aria-(?:\w+by|controls|owns))$/
const WITH_COMMAS = / (?:\w*sizes|accept|coords)$/
const NUMBERS =
  /^(?:coords|viewbox|points|d|d?[xy]|rotate|stddeviation|\w*(?:transform|values|matrix)|stroke-dasharray)$/
/** SVG's attributes that are read as CSS and can name a URL. A custom element is not SVG. */
const PAINT = /^\w+ (?:fill|stroke|filter|mask|clip-path|marker.*|cursor)$/

/** In `rel` or `http-equiv`, what makes a link or meta act. A hole or reference could be anything. */
const ACTIVE = /style|import|load|manifest|worker|refresh|policy|cookie|[\0&]/i

/** Whether an attribute says what its element does with another. */
export const isPurpose = (name: string): boolean => name === 'rel' || name === 'http-equiv'

/** A minus outside quotes. A negative number right after it would make a decrement. */
const ENDS_IN_MINUS = /^(?:[^"'`]|(["'`])(?:(?!\1)[^])*\1)*-$/

const numberWriter = (source: string, refuse: Refusal): Writer =>
  eachHole(source, before => value => {
    if (!isNumber(value))
      refuse('this attribute takes only a number; pass text in a data- attribute')
    return (value as number) < 0 && ENDS_IN_MINUS.test(before) ? ` ${value}` : `${value}`
  })

/** The content of a `meta` that acts: a delay and its URL, or a policy with nonces and hashes. */
const commandWriter = (source: string, refuse: Refusal): Writer =>
  writerOver(source, /(\burl *=[^]*|\0)/i, (piece, before) => {
    const isDelay = /^[\d\0.;, ]*$/.test(before)
    if (piece !== HOLE && isDelay)
      return innerUrlWriter(piece, /url *= *["']?/iy, UrlUse.Link, refuse)
    return (values, index) => {
      const text = textOf(values[index])
      const isNonce = /(?:nonce|sha\d+)-$/.test(before) && /^[\w+/=-]+$/.test(text)
      if (piece === HOLE && (isNonce || (isDelay && isNumber(values[index])))) return text
      return refuse(
        'this meta takes only a delay, a URL after url= or a nonce; send an HTTP header',
      )
    }
  })

const useOf = (place: string, purpose: string): UrlUse => {
  const isLink = place === 'link href'
  if (LOADS_CODE.test(place) || (isLink && ACTIVE.test(purpose))) return UrlUse.Code
  return LOADS_IMAGE.test(place) || (isLink && /icon/i.test(purpose)) ? UrlUse.Image : UrlUse.Link
}

/**
 * Writes the value of an attribute, given its source. Names are in lower case. `purpose` is all
 * that the tag says in `rel` and `http-equiv`.
 */
export const attributeWriter = (
  element: string,
  name: string,
  source: string,
  purpose: string,
  refuse: Refusal,
): Writer => {
  const place = `${element} ${name}`
  checkNoOpenReference(source, refuse)
  if (HANDLER.test(name) || ANIMATED.test(place)) return numberWriter(source, refuse)
  if (place === 'meta content' && ACTIVE.test(purpose)) return commandWriter(source, refuse)
  if (name === 'style') return styleWriter(source, refuse)
  if (PAINT.test(place)) return paintWriter(source, refuse)
  if (/srcset$/.test(name)) return candidatesWriter(source, refuse)
  if (URL_NAME.test(name)) return urlWriter(source, useOf(place, purpose), refuse)
  if (name === 'srcdoc') {
    return (values, index) =>
      source === HOLE && isHtml(values[index])
        ? escape(values[index])
        : refuse('srcdoc takes a page; make one html fragment its whole value')
  }
  const separator = SPACED.test(place) ? ' ' : WITH_COMMAS.test(place) ? ', ' : ''
  if (NUMBERS.test(name)) return listWriter(source, escapeNumber, separator || ' ')
  return listWriter(source, separator ? escapeItem : escape, separator)
}
