import type { JsonPlacer } from '../trusted.js'
import { findCode } from './javascript.js'

/** In a start tag, a `type` that is neither JavaScript nor JSON. */
const OTHER_TYPE =
  /[\t-\r "'/]type[\t-\r ]*=(?![\t-\r ]*(?:""|''|["']?[\t-\r ]*(?:module|importmap|speculationrules|\w+\/(?:x-)?(?:java|ecma)script|[\w.+/-]*json)[\t-\r "';>]))/i

export const placeJson: JsonPlacer = (script, refuse) => {
  const isCodeAt = findCode(script)
  return (json, offset, startTag) => {
    if (OTHER_TYPE.test(startTag))
      refuse('this script is neither JavaScript nor JSON; make the value its whole content')
    if (!isCodeAt(offset))
      refuse('this may be inside a string, RegExp or comment; move the value into plain code')
    // A negative number must not make a decrement of the minus before it.
    return script[offset - 1] === '-' && json[0] === '-' ? ` ${json}` : json
  }
}
