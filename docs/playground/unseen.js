/** A grapheme that leaves no ink: spaces, controls, default ignorables, and the blank of Braille. */
const UNSEEN = /^[\p{Z}\p{Cc}\p{Default_Ignorable_Code_Point}\u2800\uFFF9-\uFFFC]+$/u

/** The first row that fits gives the name. */
const NAMES = [
  [/^ /, 'space'],
  [/^\t/, 'tab'],
  [/^\n/, 'line feed'],
  [/^\u00A0/, 'no-break space'],
  [/^\u00AD/, 'soft hyphen'],
  [/^\u200B/, 'zero-width space'],
  [/^\u200C/, 'zero-width non-joiner'],
  [/^\u200D/, 'zero-width joiner'],
  [/^\u2028/, 'line separator'],
  [/^\u2029/, 'paragraph separator'],
  [/^\u2060/, 'word joiner'],
  [/^\uFEFF/, 'byte order mark'],
  [/^\p{Bidi_Control}/u, 'direction control'],
  [/^\p{Variation_Selector}/u, 'variation selector'],
  [/^\p{Z}/u, 'other space'],
  [/^\p{Cc}/u, 'control'],
  [/^/, 'invisible'],
]

/** What to write on the card of a grapheme that would leave it blank. */
export const nameIfUnseen = grapheme =>
  UNSEEN.test(grapheme) ? NAMES.find(([start]) => start.test(grapheme))[1] : undefined
