// Finds the encodings that a file names for itself: in an XML declaration, and in HTML's `<meta>`, as
// the HTML Standard's prescan does. In these patterns, `[\0- ]` is white space.

import { stringOfUtf8 } from '../utf8Decode.js'

/** As far as a browser looks. */
const PRESCAN_SIZE = 1024
const LESS_THAN = 0x3c

/** Most markup names UTF-8 or nothing. Seeing that first saves reading its tags. */
const NAMES_ANOTHER = /(?:charset|encoding)[\0- ]*=(?![\0- "']*utf-8)/i

/** XML allows nothing before the declaration, but many feeds begin with an empty line. */
const XML_DECLARATION = /^[\0- ]*<\?xml([\0- ][^>]*)\?>/

/** A comment, or a start tag's name, attributes and `>`. The end of the head may cut either short. */
const COMMENT_OR_TAG =
  /<!(?=--)[^]*?(?:-->|$)|<([a-z][^\0- />]*)((?:=[\0- ]*(?:"[^"]*"?|'[^']*'?)|[^>])*)(>?)/gi

/** A name, and perhaps a value in double quotes, single quotes or none. */
const ATTRIBUTE = /([^\0- /=]+)(?:[\0- ]*=[\0- ]*(?:"([^"]*)"|'([^']*)'|([^\0- ]*)))?/g

const CHARSET_PARAMETER = /charset[\0- ]*=[\0- ]*["']?([^\0- ;"']*)/i

/** The value of the first attribute that has such a name. */
const valueIn = (attributes: string, name: RegExp): string | undefined => {
  ATTRIBUTE.lastIndex = 0
  for (let match; (match = ATTRIBUTE.exec(attributes));)
    if (name.test(match[1])) return match[2] ?? match[3] ?? match[4]
  return undefined
}

const nameInMeta = (attributes: string): string | undefined => {
  const isContentType = /^content-type$/i.test(valueIn(attributes, /^http-equiv$/i) ?? '')
  const content = isContentType ? valueIn(attributes, /^content$/i) : undefined
  return valueIn(attributes, /^charset$/i) ?? CHARSET_PARAMETER.exec(content ?? '')?.[1]
}

/** The names that the start of a file declares, in order and as they are written. UTF-8 may be left out. */
export const declaredNames = (name: string, bytes: Uint8Array): string[] => {
  const start = bytes.subarray(0, PRESCAN_SIZE)
  if (!start.includes(LESS_THAN)) return []
  // Whatever becomes of the other bytes, ASCII stays as it is.
  const head = stringOfUtf8(name, start)
  if (!NAMES_ANOTHER.test(head)) return []
  const names = [valueIn(XML_DECLARATION.exec(head)?.[1] ?? '', /^encoding$/)]
  COMMENT_OR_TAG.lastIndex = 0
  for (let match; (match = COMMENT_OR_TAG.exec(head));) {
    const [, tag, attributes, end] = match
    if (end && /^meta$/i.test(tag)) names.push(nameInMeta(attributes))
  }
  return names.filter((declared): declared is string => declared !== undefined)
}
