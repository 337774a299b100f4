import { codeAt, pointAt } from '../../../core/read/read.js'
import { SlugKind, slugKindOf } from '../../tables/slugKinds.js'

/** Turns an ASCII capital into its small letter. */
const SMALL_BIT = 0x20

/** `None` past the end of the text. ASCII is quicker without the table. */
export const kindAt = (text: string, index: number): SlugKind => {
  if (index >= text.length) return SlugKind.None
  const unit = codeAt(text, index)
  if (unit >= 0x80) return slugKindOf(pointAt(text, index))
  if ((unit | SMALL_BIT) >= 0x61 && (unit | SMALL_BIT) <= 0x7a) return SlugKind.Letter
  return unit >= 0x30 && unit <= 0x39 ? SlugKind.Digit : SlugKind.None
}
