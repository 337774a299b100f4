// The rules for the value that begins a URL. `after` is the outline of what follows it.

import { tagOf } from '../../../core/check/checks.js'
import { authorityOf } from './parts.js'

/** Whether it is written as it is, or `undefined` for text that the tag must judge. */
export const isBaseBefore = (after: string, value: unknown, text: string): boolean | undefined => {
  // An empty base before `//` leaves the scheme to the page.
  const isScheme = (text ? /^:?\/\// : /^:\/\//).test(after) && !authorityOf(text)
  if (isScheme) return after[0] === '/' && /^(?:http|ws)s?:$/i.test(text)
  return tagOf(value) === 'URL' || undefined
}

/** `unsafeUrl('/files/')` asks for a name. */
export const takesPath = (base: string, isTrusted: boolean): boolean =>
  !(isTrusted ? /[?#]|\/$/ : /[?#]/).test(base)

/** Whether its query or fragment would take in the template's path, or a `URL`'s the query too. */
export const swallows = (after: string, value: unknown, base: string): boolean =>
  /[?#]/.test(base) &&
  (/^[^?#&]*\//.test(after) || (tagOf(value) === 'URL' && /^[{}]*\?/.test(after)))

/** It shares its final slash with what follows, so `/` before `/a` opens no host. `file://` keeps both. */
export const baseBefore = (next: string, base: string): string =>
  next[0] !== '/' || /^[^/]*\/\/$|[?#]/.test(base) ? base : base.replace(/\/[\t\n\r]*$/, '')
