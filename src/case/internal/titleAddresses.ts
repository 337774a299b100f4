import type { TextLike } from '../../core/types.js'
import { asString } from '../../core/write/convert.js'

/**
 * How a URL or a mail address begins, and then all up to a space, a double quote, an angle bracket or
 * typographic punctuation. The scripts that have capitals lie mostly between U+00C0 and U+1FFF. The
 * lengths are limited so that a search stays linear.
 */
const ADDRESS =
  /(?:\b(?:[a-z][a-z\d+.-]{0,31}:\/\/|mailto:|www\.\w|[\w.-]{1,64}\.(?:com|org|net|edu|gov|io|dev)\/)|[\w\xc0-\u1fff.+%'-]{1,64}@[\w\xc0-\u1fff-]{1,63}\.[\w\xc0-\u1fff])[^\0- "<>\xa0\u2000-\u206f\u3000-\u3002]*/gi

/** Every address has one of these, and looking for them is far quicker. */
const SIGN = /[@/]|www\.|mailto:/i

/**
 * Tells whether an index lies in a URL or a mail address, if the text may have one. It must be asked from
 * left to right.
 */
export const addressFinder = (text: TextLike) => {
  const string = asString(text)
  if (!SIGN.test(string)) return undefined
  let start = 0
  let end = 0
  return (index: number): boolean => {
    while (end <= index) {
      ADDRESS.lastIndex = end
      const found = ADDRESS.exec(string)
      start = found ? found.index : Infinity
      end = found ? ADDRESS.lastIndex : Infinity
    }
    return index >= start
  }
}
