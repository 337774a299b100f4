// Follows the HTML tokenizer through a template's literals, to learn where each hole lands.
// Its white space is tab, line feed, form feed, carriage return and space.
import { asciiLowerCase } from '../../../core/read/ascii.js'
import { rewound } from '../../../regexp/internal/private.js'
import { attributeWriter, isPurpose, spreadWriter } from './attribute.js'
import { checkOneReading, RAW_TEXT, rawTextWriter, textWriter } from './content.js'
import { checkNoOpenReference, HOLE, type Refusal, type Writer } from './writer.js'

/** A hole; the start of a tag; a comment; or a doctype or the like, which ends at the first `>`. */
const TOKEN = /\0|<(?:(\/?)([a-z][^\t\n\f\r />]*)|!--(?:-?>|[^]*?--!?>|[^]*)|[!/?\0][^>]*>?|$)/gi

/** The end of a tag, or an attribute with its quoted or unquoted value. */
const ATTRIBUTE =
  /[\t\n\f\r /]*(?:>|([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?)/y

const CLOSED_COMMENT = /^<(?:!--(?:-?>|[^]*--!?>)|!\[CDATA\[[^]*\]\]>|(?!!--|!\[CDATA\[)[^]*>)$/

/** A template as literal markup with writers between. A writer may take several holes. */
export interface Plan {
  readonly markup: string[]
  readonly writers: Writer[]
  /** The index of each writer's first value. */
  readonly firsts: number[]
}

export const scan = (literals: readonly string[]): Plan => {
  const source = literals.join(HOLE)
  const plan: Plan = { markup: [], writers: [], firsts: [] }
  let planned = 0
  let holes = 0
  let index = 0
  /** The open `svg`, `math` and `select` elements, innermost first. */
  const foreign: string[] = []

  const refusalAt =
    (end: number): Refusal =>
    reason => {
      const place = source.slice(Math.max(end - 40, 0), end).replace(/\0/g, '${...}')
      throw new TypeError(`html: at \`${place}\`, ${reason}`)
    }
  const unfinished = (): never =>
    refusalAt(source.length)('the template ends inside a tag, comment or raw text; close it')

  const add = (start: number, end: number, writer: Writer): void => {
    plan.markup.push(source.slice(planned, start))
    plan.writers.push(writer)
    plan.firsts.push(holes)
    holes += source.slice(start, (planned = end)).split(HOLE).length - 1
  }

  /** Adds a hole in text. The parser drops a line end right after these start tags. */
  const addText = (hole: number, writer: Writer): void =>
    add(
      hole,
      hole + 1,
      hole !== dropsLineEnd
        ? writer
        : (values, first) => writer(values, first).replace(/^[\n\r]/, '\n$&'),
    )
  let dropsLineEnd = -1

  const scanAttributes = (element: string, isEndTag: boolean): void => {
    const found: [name: string, value: string, end: number][] = []
    for (let match; (match = rewound(ATTRIBUTE, index).exec(source) || unfinished());) {
      index = ATTRIBUTE.lastIndex
      if (!match[1]) {
        if (
          /^(?:svg|math|select)$/.test(element) &&
          (element === 'select' || !/\/>/.test(match[0]))
        ) {
          // The parser ignores an end tag that matches nothing.
          if (!isEndTag) foreign.unshift(element)
          else if (foreign[0] === element) foreign.shift()
        }
        break
      }
      found.push([asciiLowerCase(match[1]), match[2], index])
    }

    // What an attribute is for may be said after it, or by `attributes()`.
    const purpose = found
      .map(([name, value]) => (isPurpose(name) ? value : name.replace(/[^\0]/g, '')))
      .join()
    for (const [name, value, end] of found) {
      if (!/\0/.test(name + value)) continue
      const refuse = refusalAt(end)
      if (isEndTag) refuse('an end tag takes no values; remove it')
      if (/^\0+$/.test(name) && value === undefined) {
        for (let hole = end - name.length; hole < end; hole++) {
          const lead = /[\t-\r ]/.test(source[hole - 1]) ? '' : ' '
          add(hole, hole + 1, spreadWriter(element, purpose.replace(HOLE, ''), lead, refuse))
        }
      } else if (/\0/.test(name))
        refuse('a value cannot be a name; use attributes({ [name]: value })')
      else if (!/^["']/.test(value)) refuse('the value is unquoted; put quotes around it')
      else
        add(
          end - value.length + 1,
          end - 1,
          attributeWriter(element, name, value.slice(1, -1), purpose, refuse),
        )
    }
  }

  const scanRawText = (element: string, tagStart: number): void => {
    const start = index
    const size = source.slice(start).search(new RegExp(`</${element}[\t\n\f\r />]`, 'i'))
    const content = source.slice(start, (index += size))
    // After `<!--` and `<script`, a script runs on past its end tag.
    if (
      size < 0 ||
      element === 'plaintext' ||
      (element === 'script' && /<!--[^]*<script/i.test(content))
    )
      unfinished()
    if (foreign.length > 0)
      checkOneReading(source.slice(tagStart, index + element.length + 3), refusalAt(index))
    for (let hole = -1; (hole = content.indexOf(HOLE, hole + 1)) >= 0;) {
      addText(
        start + hole,
        rawTextWriter(element, content.slice(0, hole), refusalAt(start + hole + 1)),
      )
    }
  }

  if (/\0/.test(literals.join(''))) refusalAt(source.length)('HTML has no U+0000; remove it')
  for (let match; (match = rewound(TOKEN, index).exec(source));) {
    const [token, slash, tagName] = match
    const textStart = index
    index = TOKEN.lastIndex
    const refuse = refusalAt(index)
    if (token === HOLE) {
      checkNoOpenReference(source.slice(textStart, index), refuse)
      addText(match.index, textWriter(foreign.length > 0, refuse))
    } else if (/\0/.test(token)) {
      refuse('a value cannot be in a tag name, comment or doctype; choose between whole templates')
    } else if (tagName) {
      const element = asciiLowerCase(tagName)
      scanAttributes(element, slash !== '')
      if (/^<(?:pre|textarea|listing)$/i.test(token)) dropsLineEnd = index
      if (!slash && RAW_TEXT.test(element)) scanRawText(element, match.index)
    } else if (!CLOSED_COMMENT.test(token)) unfinished()

    // With scripts on, noscript is raw text, and this would end it wherever it stood.
    if (/<\/noscript/i.test(source.slice(match.index + 1, index)))
      refuse('</noscript is hidden in it; write &lt;')
  }
  plan.markup.push(source.slice(planned))
  return plan
}
