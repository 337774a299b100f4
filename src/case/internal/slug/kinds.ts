import { pointAt, unitAt } from '../../../core/read/read.js'
import { asciiKind } from '../../../segment/internal/letters.js'
import { Letter } from '../../../segment/tables/letterKinds.js'
import { SlugKind, slugKindOf } from '../../tables/slugKinds.js'

/** `None` outside the text. ASCII is quicker without the table. */
export const kindAt = (text: string, index: number): SlugKind => {
  if (index < 0 || index >= text.length) return SlugKind.None
  const unit = unitAt(text, index)
  if (unit >= 0x80) return slugKindOf(pointAt(text, index))
  const kind = asciiKind(unit)
  if (kind === Letter.None) return SlugKind.None
  return kind === Letter.Digit ? SlugKind.Digit : SlugKind.Letter
}
