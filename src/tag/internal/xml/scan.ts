// Follows a template through the productions of XML 1.0, to learn where each hole lands.

import { type Cursor, take } from '../cursor.js'
import { HOLE, holesIn, refusalIn, sourceOf } from '../holes.js'
import { type Escape, inAttribute, inCdata, inText } from './escapes.js'

export interface Plan {
  readonly literals: readonly string[]
  /** One for each hole. */
  readonly escapes: readonly Escape[]
}

interface Scanner extends Cursor {
  /** The source so far, as it is to be written. */
  planned: string
  readonly escapes: Escape[]
}

const refuse = ({ source }: Scanner, end: number, reason: string): never =>
  refusalIn('xml', source, end)(reason)

const unfinished = (scanner: Scanner): never =>
  refuse(
    scanner,
    scanner.source.length,
    'the template ends inside a tag, comment or CDATA; close it',
  )

const MISPLACED = 'a value can only be between tags, in a quoted attribute or in CDATA'

/** What an instruction holds looks like attributes, so the usual reason would mislead. */
const IN_INSTRUCTION =
  'a value can only be in an element, and this is a processing instruction, where XML has no escapes; write the text in the template'

/** Plans what was just read. Without an `escape`, it takes no value. */
const plan = (scanner: Scanner, piece: string, escape?: Escape): void => {
  const holes = holesIn(piece)
  if (escape) for (let count = 0; count < holes; count++) scanner.escapes.push(escape)
  else if (holes)
    refuse(
      scanner,
      scanner.source.lastIndexOf(HOLE, scanner.index - 1) + 1,
      /^<\?/.test(piece) ? IN_INSTRUCTION : MISPLACED,
    )
  scanner.planned += piece
}

/** XML's `NameStartChar`, with surrogates for the planes that it allows. */
const NAME_START =
  ':A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uDB7F\uDC00-\uDFFF\uF900-\uFDCF\uFDF0-\uFFFD'
/** What `NameChar` adds to that. */
const NAME_REST = '\\-.0-9\xB7\u0300-\u036F\u203F\u2040'

/** Checks what was just read for an `&` that begins no reference, or one that a value would finish. */
const checkReferences = (scanner: Scanner, text: string): string => {
  const name = `[${NAME_START}][${NAME_START}${NAME_REST}]*`
  const offset = text.search(new RegExp(`&(?!(#\\d+|#x[\\dA-Fa-f]+|${name});)`))
  if (offset >= 0) refuse(scanner, scanner.index - text.length + offset + 1, 'write "&" as &amp;')
  return text
}

/**
 * The template's own text must not join a value or a neighbouring fragment: its `>` to finish a
 * `]]>`, or its carriage return to swallow a line feed.
 */
const planContent = (scanner: Scanner, text: string, escape: Escape): void => {
  const apart = text.replace(/((?:^|\0)\]?)>/g, `$1${escape('>')}`).replace(/\r(?=\0|$)/g, '\n')
  plan(scanner, apart, escape)
}

const characterData = (scanner: Scanner): void =>
  planContent(scanner, checkReferences(scanner, take(scanner, /[^<]+/y)), inText)

const cdataSection = (scanner: Scanner): void =>
  planContent(scanner, take(scanner, /[^]*?\]\]>/y) || unfinished(scanner), inCdata)

const startTag = (scanner: Scanner): void => {
  for (;;) {
    plan(scanner, take(scanner, /[^"'>]*/y))
    const token = take(scanner, />|"[^"]*"|'[^']*'/y) || unfinished(scanner)
    plan(scanner, checkReferences(scanner, token), inAttribute)
    if (token === '>') return
  }
}

/** A comment, a processing instruction, a quoted string, or a character that opens none of these. */
const TOKEN = /<!--[^]*?-->|<\?[^]*?\?>|"[^"]*"|'[^']*'|(?!<!--|<\?)[^"']/y

/** An end tag, a comment, an instruction, or a doctype with the declarations inside it. */
const otherMarkup = (scanner: Scanner): void => {
  let depth = 0
  do {
    const token = take(scanner, TOKEN) || unfinished(scanner)
    plan(scanner, token)
    if (token === '<') depth++
    if (token === '>') depth--
  } while (depth > 0)
}

export const scanXml = (literals: readonly string[]): Plan => {
  const scanner: Scanner = { source: sourceOf('xml', literals), index: 0, planned: '', escapes: [] }
  const isAt = (pattern: RegExp): boolean => take({ ...scanner }, pattern) !== ''
  while (scanner.index < scanner.source.length) {
    if (isAt(/[^<]/y)) characterData(scanner)
    else if (isAt(/<!\[CDATA\[/y)) cdataSection(scanner)
    else if (isAt(/<[^!/?]/y)) startTag(scanner)
    else otherMarkup(scanner)
  }
  return { literals: scanner.planned.split(HOLE), escapes: scanner.escapes }
}
