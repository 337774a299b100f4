import { checkText } from '../../core/check/checks.js'
import { hostBuffer } from '../../core/host/host.js'
import { isLatin1 } from '../../core/read/ascii.js'
import { like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import type { OpaqueForm } from '../door/opaqueForm.js'
import { Flag, type Form } from './form.js'
import { sharedSplicer } from './splice.js'
import { normalizeWindows } from './windows.js'

const enum Short {
  /** Up to this length, reading a string in place is quicker than copying it with a Buffer. */
  String = 24,
}

/** The text in a form, or the text itself if it is in that form. Checks its type, too. */
export const toForm = <T extends TextLike>(name: string, opaque: OpaqueForm, text: T): Like<T> => {
  const form = opaque as Form
  if (typeof text !== 'string') return normalizeWindows(name, form, checkText(name, text))
  const { length } = text
  if (length > Short.String) {
    if (form.yesStarter === Flag.YesStarterNfc && isLatin1(text)) return like(text)
    if (hostBuffer()) return normalizeWindows<T>(name, form, text)
  }
  const { nextSpot, spliceFrom } = sharedSplicer()
  const spot = nextSpot(form, text, 0, length)
  return like(spot < length ? spliceFrom(name, form, text, spot, length) : text)
}
