import { isObject, tagOf, wrongType } from '../core/check/checks.js'
import { mapBlocks } from '../core/write/mapBlocks.js'
import { flatten } from './internal/flatten.js'
import {
  checkedText,
  checkGenuine,
  cookedLiterals,
  interleave,
  perCallSite,
} from './internal/template.js'
import { Trust, trusted, trustOf } from './internal/trusted.js'
import { type Escape, inText } from './internal/xml/escapes.js'
import { type Plan, scanXml } from './internal/xml/scan.js'
import type { Xml } from './types.js'

const NAME = 'xml'

let planOf: ((template: TemplateStringsArray) => Plan) | undefined

const prepare = (template: TemplateStringsArray): Plan =>
  scanXml(cookedLiterals(NAME, checkGenuine(NAME, template)))

/** `String(date)` depends on the machine's time zone, and is no feed's format. */
const isoTextOf = (date: Date): string => {
  if (Number.isNaN(date.getTime()))
    throw new RangeError(`${NAME}: expected a valid Date, got Invalid Date`)
  return date.toISOString()
}

/** The last prototype before `Object.prototype`. For a Date, that is `Date.prototype` of its realm. */
const builtInOf = (value: object): object => {
  const above: object | null = Object.getPrototypeOf(value)
  return above && Object.getPrototypeOf(above) ? builtInOf(above) : value
}

/** A Date for which neither the program nor a subclass chose another text. */
const isPlainDate = (value: unknown): value is Date =>
  isObject(value) && tagOf(value) === 'Date' && value.toString === builtInOf(value).toString

const write = (leaf: unknown, escape: Escape): string => {
  if (leaf === false) return ''
  const trust = trustOf(leaf)
  if (trust === Trust.Attributes) throw wrongType(NAME, 'text', leaf)
  const text = isPlainDate(leaf) ? isoTextOf(leaf) : checkedText(NAME, leaf)
  return trust === Trust.Xml && escape === inText ? text : mapBlocks(NAME, text, escape)
}

/**
 * Builds XML, such as an RSS or Atom feed, a sitemap or a test report. Each value is escaped so that
 * a parser reads it back as it was, with its tabs and line ends. The result is an immutable fragment,
 * and `String(fragment)` gives its markup. O(n); a template is only read on its first call.
 *
 * - **Places.** A value may be between tags, in a quoted attribute or in a CDATA section. Anywhere
 *   else it is a `TypeError`, also in a processing instruction such as `<?xml-stylesheet …?>`. So is a
 *   template that ends inside a tag, or has a bare `&`: one that begins no reference such as `&amp;`.
 * - **Values.** An array or other iterable is written item by item. `null`, `undefined` and `false`
 *   write nothing, also in an attribute, so pass `String(flag)` to get the word "false". An object
 *   with no `toString` of its own or of its class, such as an `Option`, is a `TypeError`. So is a
 *   promise, a function or binary data.
 * - **Dates.** A `Date` is written by `toISOString`, as Atom and sitemaps need. RSS has another format,
 *   so there pass `date.toUTCString()`. An invalid `Date` is a `RangeError`. A subclass of `Date` that
 *   has its own `toString` is written by that.
 * - **Fragments.** Between tags, an `xml` fragment is inserted as markup. In an attribute or in CDATA
 *   it is text. An `html` fragment is always text, as a feed's description needs. In `html`, an `xml`
 *   fragment is text.
 * - **Forbidden characters.** XML 1.0 cannot hold a lone surrogate, U+FFFE, U+FFFF, or a character
 *   below U+0020 other than a tab or line end. In a value, each becomes U+FFFD.
 *
 * `xml` does not know what an element or attribute means, so it checks no URL and no script. **For SVG
 * and XHTML, use `html`.** `xml` does not check that elements are closed, either. Nothing may come
 * before `<?xml`, so write an indented document with `dedent(xml)`.
 *
 * @example
 * String(xml`<title>${'R&D'}</title>`) // => '<title>R&amp;D</title>'
 * String(xml`<a>${[1, 2].map(id => xml`<b id="${id}"/>`)}</a>`) // => '<a><b id="1"/><b id="2"/></a>'
 * String(xml`<description>${html`<p>Hi</p>`}</description>`) // => '<description>&lt;p&gt;Hi&lt;/p&gt;</description>'
 * String(xml`<log><![CDATA[${'a]]>b'}]]></log>`) // => '<log><![CDATA[a]]]]><![CDATA[>b]]></log>'
 * String(xml`<updated>${new Date(0)}</updated>`) // => '<updated>1970-01-01T00:00:00.000Z</updated>'
 * xml`<${'item'}/>` // throws TypeError
 */
export const xml = (template: TemplateStringsArray, ...values: unknown[]): Xml => {
  const { literals, escapes } = (planOf ??= perCallSite(prepare))(template)
  const markup = interleave(NAME, literals, place =>
    flatten(NAME, values[place], leaf => write(leaf, escapes[place])),
  )
  return trusted(Trust.Xml, markup)
}
