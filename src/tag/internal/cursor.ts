import { rewound } from '../../regexp/internal/private.js'

export interface Cursor {
  readonly source: string
  index: number
}

/** Moves past what a sticky RegExp matches at the cursor, and gives it; or else an empty string. */
export const take = (cursor: Cursor, pattern: RegExp): string => {
  const [text] = rewound(pattern, cursor.index).exec(cursor.source) || ['']
  cursor.index += text.length
  return text
}
