import { checkText } from '../../core/check/checks.js'
import { hostBuffer } from '../../core/host/host.js'
import { like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { Convert } from '../../core/write/convert.js'
import { Flag, type Form } from './form.js'
import { scanString } from './scanString.js'
import { normalizeBySplicing } from './splice.js'
import { normalizeWindows } from './windows.js'

const WIDE = /[^\0-\xff]/g

/** Latin-1 is in NFC, and an engine that stores a string in bytes knows that without reading it. */
const endOfLatin1 = (string: string): number => {
  WIDE.lastIndex = 0
  return WIDE.test(string) ? WIDE.lastIndex - 1 : string.length
}

const normalizeLongString = (name: string, form: Form, string: string): string => {
  const passed = form.clean === Flag.CleanNfc ? endOfLatin1(string) : 0
  if (passed === string.length) return string
  return (hostBuffer() ? normalizeWindows : normalizeBySplicing)(
    name,
    form,
    string,
    Math.max(passed - 1, 0),
  )
}

/** The text in a form, or the text itself if it is in that form. Checks its type, too. */
export const toForm = <T extends TextLike>(name: string, form: Form, text: T): Like<T> => {
  if (typeof text !== 'string') return normalizeWindows(name, form, checkText(name, text))
  const { length } = text
  if (length > Convert.Short) return like(normalizeLongString(name, form, text))
  return scanString(form.clean, text, 0, length) === length
    ? like(text)
    : normalizeWindows<T>(name, form, text)
}
