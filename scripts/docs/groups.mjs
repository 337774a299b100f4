import assert from 'node:assert/strict'
import { folders } from '../build/entries.mjs'

/**
 * What each group is for. A function is described in the first group that exports it, so a
 * group that re-exports, as `tag` and `fp` do, comes after the groups that it takes from.
 */
export const GROUPS = {
  transform: 'Trim, slice, split, join, pad and replace text.',
  search:
    'Find and highlight text, exactly or ignoring case and accents. Suggest near misses, and sort naturally.',
  case: 'Change and fold case, and make titles, slugs and identifiers such as camelCase.',
  normalize: "Convert to Unicode's four normal forms, and remove accents (diacritics).",
  segment: 'Count, cut and truncate text by graphemes, words, sentences and lines.',
  layout: 'Measure, pad, truncate and wrap text in the columns of a terminal.',
  encoding: 'Read and write UTF-8 and other encodings, Base64, hex, URL escapes and HTML entities.',
  tag: 'Build HTML, URLs, SQL and RegExps safely with template tags, and dedent templates.',
  regexp: 'Match regular expressions without changing their `lastIndex`, and escape text for them.',
  codepoint: 'Work with code points, code units, surrogates and JavaScript escapes.',
  units: 'Convert between strings and `Uint16Array` views, and measure and compare both.',
  fp: 'Use fp-ts instances, and functions that return `Option` or `Either`.',
  literal:
    "Get exact result types for string literals: `camelCase('user_id')` has the type `'userId'`.",
}

assert.deepEqual(Object.keys(GROUPS).sort(), folders().sort(), 'each group needs a description')

/** The import paths of the groups that the root does not export. */
const APART = {
  fp: ['ponystring/fp', 'ponystring/fp/string'],
  literal: ['ponystring/literal'],
}

export const isInRoot = group => !(group in APART)

/** The paths that export a group's functions. The usual one is first. */
export const pathsOf = group => APART[group] ?? ['ponystring', `ponystring/${group}`]

/** What a reader of a group's page needs beside its purpose. */
const NOTES = {
  literal:
    'These functions take only strings. Where the compiler cannot know a result, its type is `string`,\n' +
    '`string[]` or `boolean`. A type such as `trim.Result<S>` stands for the result, and is not for use in your code.',
}

/** What stands at the top of a group's page. */
export const introductionOf = group =>
  [GROUPS[group], `Import from \`${pathsOf(group).join('` or `')}\`.`]
    .concat(NOTES[group] ?? [])
    .join('\n\n')
