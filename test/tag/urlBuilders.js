import { decodeHTMLAttribute } from 'entities'
import { html, url } from 'ponystring'
import { expect } from 'vitest'
import { fill } from './template.js'

/** Each gives the URL, or undefined if the tag will not. */
export const builders = {
  url: (source, ...values) => {
    try {
      return fill(url, source, ...values)
    } catch (error) {
      expect(error.message).toMatch(
        /^url: .*; (?:.*unsafeUrl|remove the|pass the path alone|write the slash)/,
      )
    }
  },
  html: (source, ...values) => {
    const href = decodeHTMLAttribute(
      String(fill(html, `<a href="${source}">`, ...values)).slice(9, -2),
    )
    return href === 'about:invalid' ? undefined : href
  },
}
