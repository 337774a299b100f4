// How text is written in each place of XML 1.0, so that a parser gives it back as it was.

export type Escape = (text: string) => string

/** A surrogate pair, or else a code unit that is no `Char`. Not even a reference can stand for one. */
const PAIR_OR_FORBIDDEN =
  /[\ud800-\udbff][\udc00-\udfff]|[\0-\b\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/g

const allowed: Escape = text =>
  text.replace(PAIR_OR_FORBIDDEN, units => (units.length > 1 ? units : '\uFFFD'))

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
}

const referenceOf: Escape = char => REFERENCES[char]

/** A parser reads a bare carriage return as a line feed. */
export const inText: Escape = text => allowed(text).replace(/[&<>\r]/g, referenceOf)

/** A parser reads a bare tab or line end as a space. */
export const inAttribute: Escape = text => allowed(text).replace(/[&<>"'\t\n\r]/g, referenceOf)

/**
 * CDATA has no escapes, so a new section begins before each `>` that could finish a `]]>`, whatever
 * stands before the text. A carriage return goes between two sections.
 */
export const inCdata: Escape = text =>
  allowed(text)
    .replace(/(^\]?|\]\])>/g, '$1]]><![CDATA[>')
    .replace(/\r/g, ']]>&#13;<![CDATA[')
