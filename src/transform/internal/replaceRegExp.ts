import { checkLength } from '../../core/check/checks.js'
import { resultFor } from '../../core/read/order.js'
import type { Like, TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'
import { matchesOf } from '../../regexp/internal/matches.js'
import { isPlain, rewound } from '../../regexp/internal/private.js'
import { type Match, readTemplate } from './template.js'

export type StringReplacer = (matched: string, ...rest: unknown[]) => string

/** The engine holds every match until it is done, so it gets no longer text than this. */
const LONGEST_FOR_ENGINE = 0x40000

const replaceByEngine = (
  name: string,
  regexp: RegExp,
  by: string | StringReplacer,
  string: string,
): string => {
  if (typeof by !== 'string') {
    let written = 0
    return string.replace(rewound(regexp), (matched, ...rest) => {
      const result = by(matched, ...rest)
      written = checkLength(name, written + result.length)
      return result
    })
  }
  try {
    return string.replace(rewound(regexp), by)
  } catch (error) {
    // The engine's own complaint of too long a string.
    throw error instanceof RangeError ? new RangeError(`${name}: ${error.message}`) : error
  }
}

const replaceMatchByMatch = (
  name: string,
  regexp: RegExp,
  by: string | StringReplacer,
  string: string,
): string => {
  const edits = startEdits(name, string)
  let fill: ((match: Match, text: string) => string) | undefined
  const replacementOf = (match: RegExpExecArray): string => {
    const { index, groups } = match
    if (typeof by !== 'string')
      return by(match[0], ...match.slice(1), index, string, ...(groups ? [groups] : []))
    fill ??= by.indexOf('$') < 0 ? () => by : readTemplate(name, by, groups !== undefined)
    return fill(match, string)
  }
  for (const match of matchesOf(regexp, string))
    splice(edits, match.index, match.index + match[0].length, replacementOf(match))
  return finishEdits(edits)
}

/** Replaces the first match of a private RegExp, or with the `g` flag each. */
export const replaceRegExp = (name: string, regexp: RegExp, by: string | StringReplacer) => {
  const mayMatchOften = regexp.global && isPlain(regexp)
  return <T extends TextLike>(text: T): Like<T> => {
    const string = checkedString(name, text)
    const replace =
      mayMatchOften && string.length > LONGEST_FOR_ENGINE ? replaceMatchByMatch : replaceByEngine
    return resultFor(text, replace(name, regexp, by, string))
  }
}
