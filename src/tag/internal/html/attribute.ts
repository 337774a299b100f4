import { stringOf } from '../../../units/stringOf.js'
import { interleave } from '../template.js'
import { type Trusted, trustOf } from './trusted.js'
import { UrlUse, urlWriter } from './urls.js'
import { checkNoOpenReference, escape, flatten, HOLE, type Refusal, type Writer } from './writer.js'

const URL_NAME =
  /^(?:(?:\w+:)?href|src|(?:form)?action|poster|cite|data|codebase|background|longdesc|manifest|ping)$/
const LOADS_CODE = /^(?:(?:script|base|embed) (?:src|.*href)|object (?:data|codebase))$/
const ANIMATED = /^(?:set|animate\w*) (?:to|from|by|values|attributename)$/

/** In `rel` or `http-equiv`, what makes a link or meta act. A hole or reference could be anything. */
const ACTIVE = /style|import|load|manifest|worker|refresh|policy|cookie|[\0&]/i

/** A number with its unit, a colour, or an identifier. */
const CSS_TOKEN =
  /^(?:[+-]?[\d.]+%?|#?[\w-]*|[+-]?[\d.]+[a-z]+|(?:rgb|hsl)a?\([\d .,%/+-]*(?:deg[\d .,%/+-]*)?\))$/i

/** Whether an attribute says what its element does with another. */
export const isPurpose = (name: string): boolean => name === 'rel' || name === 'http-equiv'

/**
 * Writes the quoted value of an attribute, given its source. Names are in lower case. `purpose` is
 * all that the tag says in `rel` and `http-equiv`.
 */
export const attributeWriter = (
  element: string,
  name: string,
  source: string,
  purpose: string,
  refuse: Refusal,
): Writer => {
  const place = `${element} ${name}`
  const isActive = ACTIVE.test(purpose)
  if (/^on|^srcdoc$/.test(name) || ANIMATED.test(place) || (place === 'meta content' && isActive)) {
    refuse(`${name} is code or a command here; pass values in a data- attribute`)
  }
  checkNoOpenReference(source, refuse)

  if (/srcset$/.test(name)) return urlWriter(source, UrlUse.List, refuse)
  if (URL_NAME.test(name)) {
    const isCode = LOADS_CODE.test(place) || (place === 'link href' && isActive)
    return urlWriter(
      source,
      isCode ? UrlUse.Code : place === 'img src' ? UrlUse.Image : UrlUse.Link,
      refuse,
    )
  }

  const literals = source.split(HOLE)
  return (values, index) =>
    interleave('html', literals, hole => {
      const text = flatten(values[index + hole], escape)
      if (name !== 'style' || CSS_TOKEN.test(text)) return text
      return refuse('style takes only a number, colour or identifier; use a class')
    })
}

/** Writes the value of `attributes()` by the same rules. */
export const spreadWriter =
  (element: string, purpose: string, lead: string, refuse: Refusal): Writer =>
  (values, index) => {
    const value = values[index]
    if (value === undefined || value === null || value === false) return ''
    const entries =
      (trustOf(value) && (value as Trusted).entries) ||
      refuse('between attributes, use attributes({ name: value })')
    let whole = purpose
    for (const [name, given] of entries)
      if (isPurpose(name.toLowerCase())) whole += flatten(given, stringOf)
    const written = entries.map(([name, given]) => {
      const write = attributeWriter(element, name.toLowerCase(), HOLE, whole, refuse)
      return given === true ? name : `${name}="${write([given], 0)}"`
    })
    return lead + written.join(' ')
  }
