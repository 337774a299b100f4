import { scan } from './internal/html/scan.js'
import type { Writer } from './internal/html/writer.js'
import { checkGenuine, cookedLiterals, perCallSite } from './internal/template.js'
import { Trust, trusted } from './internal/trusted.js'
import type { Html } from './types.js'

let writerOf: ((template: TemplateStringsArray) => Writer) | undefined

/**
 * Builds HTML that is safe from cross-site scripting (XSS). Each value is escaped, encoded or checked
 * for the place where it is. If no value can be safe in a place, a `TypeError` quotes the place and
 * says what to write instead. Each template is read once, on its first call. The result is an
 * immutable fragment, and `String(fragment)` gives its markup. A server needs that string:
 *
 * - Express: `res.send(String(page))`
 * - Hono: `c.html(String(page))`
 * - Fetch API: `new Response(String(page), { headers: { 'content-type': 'text/html; charset=utf-8' } })`
 *
 * These places are refused:
 *
 * | You put a value in | Do this instead |
 * | --- | --- |
 * | A tag name, comment or doctype | Choose between whole templates |
 * | An attribute name | Use `attributes({ [name]: value })` |
 * | An attribute without quotes | Add quotes |
 * | An event handler, such as `onclick` | Put the value in a `data-` attribute, and read it from your script |
 * | A string or comment in a script | Use `json(value)` in place of the whole string |
 * | A `style` attribute, and the value has a colon, quotes or `url(` | Write those parts in the template: `url('${path}')`. For many properties, use `attributes` |
 * | A `style` element | Set a class, or a custom property in a `style` attribute |
 * | `srcdoc` | Pass one `html` fragment as the whole value |
 * | A `javascript:` URL, or a `data:` URL that is not a raster image | Wrap the whole URL in `unsafeUrl` |
 * | The start of a script's or stylesheet's URL | Start the URL in the template, as in `/assets/${name}.js`, or use `unsafeUrl(origin)` |
 * | An entity, as in `&${name}` | Write the `&` as `&amp;` |
 *
 * A template must also close every tag, comment and script that it starts.
 *
 * The guide to safe templates has the common rules. These are the rarer ones:
 *
 * - **Text.** Any iterable is written item by item. In `title`, `textarea` and attributes, fragments
 *   are escaped too. In an ordinary attribute, `true` and `false` print as words.
 * - **Objects.** An object with no `toString` of its own or of its class is a `TypeError`, except that
 *   it turns a boolean attribute on. An `Option` or `Either` is a `TypeError` there too, so unwrap it.
 * - **Line ends.** Browsers drop a line end at the start of `pre` and `textarea`, so `html` doubles
 *   it. As in all HTML, a browser reads CR LF as LF and does not keep U+0000.
 * - **Lists.** Lists of names, such as `class` and `rel`, skip every falsy item. Lists of numbers,
 *   such as `coords`, `viewBox` and `points`, keep 0. A `srcset` candidate with an empty URL is
 *   left out. Between attributes, `''`, `false`, `null` and `undefined` write nothing.
 * - **Numbers.** A finite number is allowed, and nothing else, in an unquoted attribute, an event
 *   handler and an SVG animation value. Every attribute that begins with `on` counts as a handler,
 *   except `online`, `once` and `only`. After `<h`, a value may be 1 to 6.
 * - **URLs.** The rules of `url` apply, but text at the start is a base too, unless it stands in the
 *   scheme's place. An array that is the whole URL is joined with nothing, and then checked. A value
 *   cannot be the media type after `data:`, so build that URL with `url` and pass it whole. A value
 *   cannot choose the origin in `script src`, `base href`, `object data`, `embed src`, or a `link`
 *   that loads something, such as a stylesheet or preload.
 * - **CSS.** In a `style` attribute, a value inside your own `url(…)` is a URL. So is a value in a
 *   string of `image-set(…)`, where an unsafe URL is a `TypeError`. After a quote, a value cannot
 *   contain a line end. In SVG's `fill`, `stroke`, `filter`, `mask`, `clip-path`, `marker` and
 *   `cursor`, a value may be `url(#id)`, but no other `url(…)`. For that, write `url(${unsafeUrl(…)})`.
 * - **`meta`.** In a refresh or a security policy, a value may only be the delay, the URL after
 *   `url=`, or what follows `nonce-` or a hash's name such as `sha256-`.
 * - **Open elements.** `html` does not check that elements are closed. If a fragment leaves `<svg>`
 *   open, the browser reads the next fragment differently than `html` expects.
 * - **Raw text.** `iframe`, `xmp`, `noembed` and `noframes` take no values as content.
 * - **Outlook.** A conditional comment is treated as the markup that Outlook reads in it. A value
 *   that would end the comment is a `TypeError`.
 * - **`svg`, `math` and `select`.** Inside these, browsers may read the content of `title`, `style`
 *   and `script` as markup, so that content cannot contain `<`. A self-closing `<title/>`, `<style/>`
 *   or `<script/>` is allowed only where it is surely SVG: the same template opened the `svg`, and
 *   has since used only plain SVG elements such as `g` and `path`. `<script/>` is never allowed
 *   inside `select`.
 *
 * @example
 * String(html`<ul>${['<', 0].map(item => html`<li>${item}</li>`)}</ul>`) // => '<ul><li>&lt;</li><li>0</li></ul>'
 * String(html`<a href="/find?q=${'a&b'}">`) // => '<a href="/find?q=a%26b">'
 * String(html`<a href="${'javascript:f()'}">`) // => '<a href="about:invalid">'
 * String(html`<h${2} onclick="f(${5})">`) // => '<h2 onclick="f(5)">'
 * String(html`<svg viewBox="${[0, 0, 8, 8]}">`) // => '<svg viewBox="0 0 8 8">'
 * String(html`<img srcset="${''} 1x, ${'b.png'} 2x">`) // => '<img srcset="b.png 2x">'
 * html`<path fill="${'url(//example.net/a.svg#b)'}"/>` // throws TypeError
 * html`<p onclick="${'f()'}">` // throws TypeError
 */
export const html = (template: TemplateStringsArray, ...values: unknown[]): Html => {
  writerOf ??= perCallSite(given => scan(cookedLiterals('html', checkGenuine('html', given))))
  return trusted(Trust.Fragment, writerOf(template)(values, 0))
}
