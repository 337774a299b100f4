import { scan } from './internal/html/scan.js'
import type { Writer } from './internal/html/writer.js'
import { checkGenuine, cookedLiterals, perCallSite } from './internal/template.js'
import { Trust, trusted } from './internal/trusted.js'
import type { Html } from './types.js'

let writerOf: ((template: TemplateStringsArray) => Writer) | undefined

/**
 * Builds markup in which a value always stays a value. The literals are scanned once for each call
 * site, and each value is escaped, encoded or checked for the place where it lands. A place that
 * cannot be made safe is a `TypeError` that quotes it and says what to write instead.
 *
 * @example
 * String(html`<ul>${['<', 0].map(item => html`<li>${item}</li>`)}</ul>`) // => '<ul><li>&lt;</li><li>0</li></ul>'
 * String(html`<a href="/find?q=${'a&b'}">`) // => '<a href="/find?q=a%26b">'
 * String(html`<a href="${'javascript:f()'}">`) // => '<a href="about:invalid">'
 * html`<p onclick="${'f()'}">` // throws TypeError
 */
export const html = (template: TemplateStringsArray, ...values: unknown[]): Html => {
  writerOf ??= perCallSite(given => scan(cookedLiterals('html', checkGenuine('html', given))))
  return trusted(Trust.Fragment, writerOf(template)(values, 0))
}
