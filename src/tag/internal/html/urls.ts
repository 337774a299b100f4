import { encodeComponent } from '../../../encoding/url/internal/component.js'
import { stringOf } from '../../../units/stringOf.js'
import { interleave } from '../template.js'
import { escape, flatten, HOLE, type Refusal, type Writer } from './writer.js'

const INVALID = 'about:invalid'

/** What a URL parser ignores. */
const IGNORED = /^[\0- ]+|[\t\n\r]/g

/** A scheme; or a reference, other than the five that escaping writes, that could hide one. */
const SCHEME = /^[a-z][a-z\d+.-]*:|^[a-z\d+.-]*&(?!(?:amp|lt|gt|quot|#39);)/i
const SAFE = /^(?:https?|mailto|tel):/i
const RASTER = /^data:image\/(?:a?png|gif|jpe?g|webp|avif|bmp|x-icon)[;,]/i

/** An origin and a slash, or a path that no value, even an empty one, can turn into an origin. */
const FIXED_ORIGIN = /^(?:(?:https?:)?\/\/[\w.:-]+\/|\/\0*(?:[\w.~-]|$)|[\w.-]+\/)/i

/** A candidate of `srcset`: its URL, which may hold commas but not end in one, and descriptors. */
const CANDIDATE = /([^\t-\r ,](?:[^\t-\r ]*[^\t-\r ,])?)([^,]*)/g

const vetted = (markup: string, isImage?: boolean): string => {
  const url = markup.replace(IGNORED, '')
  return !SCHEME.test(url) || SAFE.test(url) || (isImage && RASTER.test(url)) ? markup : INVALID
}

export const enum UrlUse {
  Link,
  Image,
  /** It loads code or rebases the page. */
  Code,
  List,
}

/** Writes a whole attribute value, since only the assembled URL can be judged. */
export const urlWriter = (source: string, use: UrlUse, refuse: Refusal): Writer => {
  const literals = source.split(HOLE)
  if (/^(?:javascript|vbscript|data):/i.test(literals[0].replace(IGNORED, ''))) {
    refuse('a value cannot follow this scheme; pass a whole URL')
  }
  if (use === UrlUse.Code && !FIXED_ORIGIN.test(source)) {
    refuse('this URL loads code or rebases the page; begin it with a literal origin or path')
  }
  const isList = use === UrlUse.List
  const isSettled = /^(?:\/|https?:)/.test(source)
  const opensUrl = literals.map(
    (literal, place) =>
      (place === 0 && /^[\t-\r ]*$/.test(literal)) || (isList && /,[\t-\r ]*$/.test(literal)),
  )

  return (values, index) => {
    const markup = interleave('html', literals, place => {
      const text = flatten(values[index + place], stringOf)
      if (!opensUrl[place]) return encodeComponent('html', text)
      // Unless it is the whole list, a value must stay one candidate.
      const isCandidate = isList && source !== HOLE
      return escape(
        isCandidate ? text.replace(/[\t-\r ]|^,|,$/g, unit => encodeComponent('html', unit)) : text,
      )
    })
    if (!isList) return isSettled ? markup : vetted(markup, use === UrlUse.Image)
    // Parentheses can hide a comma from the browser, and no descriptor has them.
    return markup.replace(
      CANDIDATE,
      (_, url: string, rest: string) => vetted(url) + rest.replace(/\(/g, ''),
    )
  }
}
