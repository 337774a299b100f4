// The rules for the value that begins a URL. `after` is the outline of what follows it.

import { tagOf } from '../../../core/check/checks.js'
import { REST_OF_SCHEME } from './parts.js'

/** Whether it is written as it is, or `undefined` for text that the tag must judge. */
export const isBaseBefore = (after: string, value: unknown, text: string): boolean | undefined => {
  if (tagOf(value) === 'URL') return !/^:\/\//.test(after)
  if (/^[{}]*\/\//.test(after)) return /^(?:(?:http|ws)s?:)?$/i.test(text)
  // In `${proxy}https://`, the whole scheme is the template's.
  return REST_OF_SCHEME.test(after) && !/^[a-z]{2}/i.test(after) ? false : undefined
}

/** `unsafeUrl('/files/')` asks for a name, and `unsafeUrl('redis://ann@')` for a host. */
export const takesPath = (base: string, isTrusted: boolean): boolean =>
  !(isTrusted ? /[?#]|[/@]$/ : /[?#]/).test(base)

/** Whether its query or fragment would take in the template's path, or a `URL`'s the query too. */
export const swallows = (after: string, value: unknown, base: string): boolean =>
  /[?#]/.test(base) &&
  (/^[^?#&]*\//.test(after) || (tagOf(value) === 'URL' && /^[{}]*\?/.test(after)))

/** It shares its final slash with what follows, so `/` before `/a` opens no host. `file://` keeps both. */
export const baseBefore = (next: string, base: string): string =>
  next[0] !== '/' || /^[^/]*\/\/$|[?#]/.test(base) ? base : base.replace(/\/[\t\n\r]*$/, '')
