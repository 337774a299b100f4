// The states of the HTML tokenizer, followed through a template's literals to learn where each hole
// lands. Each reads on, and gives the next. Whitespace is tab, LF, form feed, CR and space.

import { asciiLowerCase } from '../../../core/read/ascii.js'
import { take } from '../cursor.js'
import { HOLE, holesIn, type Refusal, sourceOf } from '../holes.js'
import { isPurpose } from './attribute.js'
import { checkOneReading, keepingLineEnd, rawTextWriter, textWriter } from './content.js'
import { plan, refusalAt, type Scanner } from './scanner.js'
import { levelWriter, pairWriter, spreadWriter } from './tagWriters.js'
import { closeElement, openElement } from './tree.js'
import { checkNoOpenReference, joinWriters, type Writer } from './writer.js'

type State = (scanner: Scanner) => State | undefined

const RAW_TEXT = /^(?:script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)$/

const refuseHere = (scanner: Scanner, reason: string): never =>
  refusalAt(scanner, scanner.index)(reason)

const unfinished = (scanner: Scanner): never =>
  refusalAt(
    scanner,
    scanner.source.length,
  )('the template ends inside a tag, comment or script; close it')

const tokenOf = ({ source, start, index }: Scanner): string => source.slice(start, index)

/** Plans the text that ends here. */
const planText = (
  scanner: Scanner,
  start: number,
  writerFor: (source: string, refuse: Refusal) => Writer,
): void => {
  const dropsLineEnd =
    /^<(?:pre|textarea|listing)[\t-\r />]/i.test(tokenOf(scanner)) && scanner.source[start] === HOLE
  plan(scanner, start, scanner.index, (source, refuse) =>
    dropsLineEnd ? keepingLineEnd(writerFor(source, refuse)) : writerFor(source, refuse),
  )
}

const data: State = scanner => {
  // With scripts on, noscript is raw text, and this would end it wherever it stood.
  if (/[^]<\/noscript/i.test(tokenOf(scanner)))
    refuseHere(scanner, 'this could end a noscript element; write "<" as &lt;')
  const start = scanner.index
  const text = take(scanner, /[^]*?(?=<[a-z!/?\0]|<?$)/iy)
  checkNoOpenReference(text, refusalAt(scanner, scanner.index))
  planText(scanner, start, (source, refuse) => textWriter(source, scanner, refuse))
  scanner.start = scanner.index
  return scanner.index < scanner.source.length ? tagOpen : undefined
}

const tagOpen: State = scanner => {
  const opening = take(scanner, /<\/?(?:h\0(?=[\t\n\f\r />\0])|[a-z][^\t\n\f\r />\0]*)/iy)
  if (!opening) return comment
  scanner.element = asciiLowerCase(opening.replace(/<\/?/, ''))
  scanner.attributes = []
  plan(scanner, scanner.index - 1, scanner.index, (_, refuse) => levelWriter(refuse))
  return beforeAttributeName
}

const beforeAttributeName: State = scanner => {
  const gap = take(scanner, /[\t\n\f\r /]*>?/y)
  if (/>/.test(gap)) return emitTag(scanner, /\/>/.test(gap))
  if (scanner.index === scanner.source.length) unfinished(scanner)
  return scanner.source[scanner.index] === HOLE ? betweenAttributes : attribute
}

const betweenAttributes: State = scanner => {
  const start = scanner.index
  const name = take(scanner, /\0+/y)
  if (take({ ...scanner }, /[\t\n\f\r ]*=/y))
    refuseHere(scanner, 'a value cannot be an attribute name; use attributes({ [name]: value })')
  if (take({ ...scanner }, /[^\t\n\f\r />]/y))
    refuseHere(scanner, 'a value cannot be part of an attribute name; put a space after it')
  scanner.attributes.push({ name, value: '', start, end: scanner.index })
  return beforeAttributeName
}

const attribute: State = scanner => {
  const start = scanner.index
  const name = asciiLowerCase(take(scanner, /[^][^\t\n\f\r />=\0]*/y))
  const value =
    take(scanner, /[\t\n\f\r ]*=[\t\n\f\r ]*/y) &&
    take(scanner, /"[^"]*"?|'[^']*'?|[^\t\n\f\r >]*/y)
  scanner.attributes.push({ name, value, start, end: scanner.index })
  return beforeAttributeName
}

/** Only the whole tag says what an attribute is for: `rel` may come after it, or from a hole. */
const planAttributes = (scanner: Scanner): void => {
  const { element, attributes } = scanner
  const purpose = attributes
    .map(({ name, value }) => (isPurpose(name) ? value : name.replace(/[^\0]/g, '')))
    .join()
  for (const { name, value, start, end } of attributes) {
    plan(scanner, start, end, (source, refuse) => {
      const tag = { element, purpose, refuse }
      if (isEndTag(scanner)) refuse('an end tag cannot take a value; remove the value')
      if (value) return pairWriter(name, source.slice(0, -value.length), value, tag)
      return spreadWriter(name.length, scanner.source[start - 1], tag)
    })
  }
}

const isEndTag = ({ source, start }: Scanner): boolean => source[start + 1] === '/'

const emitTag = (scanner: Scanner, isSelfClosing: boolean): State => {
  const { element } = scanner
  planAttributes(scanner)
  if (isEndTag(scanner)) {
    closeElement(scanner, element)
    return data
  }
  openElement(scanner, element, isSelfClosing)
  // Only in SVG does such a tag close itself.
  return RAW_TEXT.test(element) && !(isSelfClosing && scanner.svg.length > 0) ? rawText : data
}

const rawText: State = scanner => {
  const { element, index: start } = scanner
  const tag = tokenOf(scanner)
  const content = take(scanner, new RegExp(`[^]*?(?=</${element}[\t\n\f\r />]|$)`, 'iy'))
  // After `<!--` and `<script`, a script runs on past its end tag.
  const runsOn =
    element === 'plaintext' || (element === 'script' && /<!--[^]*<script/i.test(content))
  if (runsOn || scanner.index === scanner.source.length) unfinished(scanner)
  if (scanner.foreign.length > 0 || /\/>/.test(tag))
    checkOneReading(`<${element}>${content}</${element}>`, false, refusalAt(scanner, scanner.index))
  planText(scanner, start, (source, refuse) => {
    const write = scanSource(`${tag}</${element}>`)
    return rawTextWriter(
      element,
      source,
      (values, index) => write(values, index - holesIn(tag)),
      refuse,
    )
  })
  return data
}

/** A comment; or a doctype or the like, which ends at the first `>`. */
const comment: State = scanner => {
  const token = take(scanner, /<!--(?:-?>|[^]*?--!?>)|<(?!!--)[^>]*>/y)
  if (!token || (/^<!\[CDATA\[/.test(token) && !/\]\]>/.test(token))) unfinished(scanner)
  if (/^<!--\[if [^\]\0<>]*\]>[^]*<!\[endif\]-->/.test(token)) return conditionalComment
  if (holesIn(token))
    refuseHere(
      scanner,
      'a value cannot be in a tag name, comment or doctype; choose between whole templates',
    )
  return data
}

/** Outlook reads its content as markup, and to all others it must stay a comment. */
const conditionalComment: State = scanner => {
  const token = tokenOf(scanner)
  const start = scanner.start + token.indexOf('>') + 1
  const end = scanner.start + token.lastIndexOf('<')
  // Its `</noscript>` may end an outer one. That does no harm if what follows is sound markup.
  if (/<noscript>/i.test(token)) {
    scanSource(scanner.source.slice(start, end))
    scanner.start = end
  }
  plan(scanner, start, end, (source, refuse) => {
    const write = scanSource(source)
    return (values, index) => {
      const markup = write(values, index)
      return /--!?>/.test(markup)
        ? refuse('this value would end the comment; move the value out of it')
        : markup
    }
  })
  return data
}

const scanSource = (source: string): Writer => {
  const scanner: Scanner = {
    source,
    index: 0,
    foreign: [],
    svg: [],
    pieces: [],
    writers: [],
    planned: 0,
    start: 0,
    element: '',
    attributes: [],
  }
  let state: State | undefined = data
  while (state) state = state(scanner)
  return joinWriters([...scanner.pieces, source.slice(scanner.planned)], scanner.writers)
}

export const scan = (literals: readonly string[]): Writer => scanSource(sourceOf('html', literals))
