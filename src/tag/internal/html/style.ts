import type { Refusal } from '../holes.js'
import { Trust, trustOf } from '../trusted.js'
import { isInert } from './css.js'
import { innerUrlWriter, INVALID, UrlUse } from './urls.js'
import { escape, listWriter, plain } from './values.js'
import { type Writer, writerOver } from './writer.js'

/**
 * An `image-set(` with the rest of its declaration, a `url(` with its URL, or a word that has a
 * hole, with the bracket that may follow it. No function has a longer name than the bound, which
 * keeps the search linear.
 */
const PIECE =
  /(image-set\([^]*?(?:\)[^"'&]*;|$)|url\((?: *"[^"]*"?| *'[^']*'?|[^)]*)|[\w-]{0,40}\0[\w\0-]*\(?)/i
/** Inside `image-set`, a string is a URL too. */
const IMAGE_SET_PIECE =
  /("[^"]*"|'[^']*'|&quot;.*?&quot;|&#39;.*?&#39;|url\((?: *"[^"]*"?| *'[^']*'?|[^)]*)|[\w-]{0,40}\0[\w\0-]*\(?)/i

const BEFORE_URL = /(?:url\( *)?(?:&quot;|&#39;|["'])?/iy

/** Refuses what a writer wrote, unless it passes a test. */
const checked =
  (write: Writer, isSound: (css: string) => boolean, refuse: Refusal): Writer =>
  (values, index) => {
    const css = write(values, index)
    if (isSound(css)) return css
    return refuse('this is not a plain CSS value; write any colon, quotes or url() in the template')
  }

const wordWriter = (word: string, before: string, refuse: Refusal): Writer => {
  const separator = /font-family: *$/i.test(before) ? ', ' : ' '
  const closing = /\(/.test(word) ? ')' : ''
  // A line end would end a string, and after any quote or entity the word may be in one.
  const mayBeInString = /["'&]/.test(before)
  return checked(
    listWriter(word, plain, separator),
    css => isInert(css + closing) && !(mayBeInString && /\n/.test(css)),
    refuse,
  )
}

export const styleWriter = (source: string, refuse: Refusal, pieces = PIECE): Writer =>
  writerOver(source, pieces, (piece, before) => {
    if (/^image-set\(/i.test(piece)) return styleWriter(piece, refuse, IMAGE_SET_PIECE)
    if (!/^(?:url\(|["'&])/i.test(piece)) return wordWriter(piece, before, refuse)
    const write = innerUrlWriter(piece, BEFORE_URL, UrlUse.Image, refuse)
    return /^url/i.test(piece) ? write : checked(write, css => css.indexOf(INVALID) < 0, refuse)
  })

/** A function that loads anything but `#id`, or an escape that could spell one. */
const LOADS = /(?:url|src|image|image-set)\((?! *(?:&quot;|&#39;|["'])?#)|^[^\\]*\\[^]*\(/i

/** Writes `fill`, `filter` and their kin. For a URL that the program chose, `style`'s rules hold. */
export const paintWriter = (source: string, refuse: Refusal): Writer => {
  if (/url\(["']?[\w./]/i.test(source)) return styleWriter(source, refuse)
  const write = listWriter(source, escape, ' ')
  return (values, index) => {
    if (trustOf(values[index]) === Trust.Url) return styleWriter(source, refuse)(values, index)
    const css = write(values, index)
    return LOADS.test(css) ? refuse('this URL is not #id; if you trust it, use unsafeUrl()') : css
  }
}
