// Reads the doc comments with TypeDoc, for the reference and for the site.
import assert from 'node:assert/strict'
import { Application, Comment, Converter, ReflectionFlag, ReflectionKind } from 'typedoc'
import { folders } from '../build/entries.mjs'

/**
 * What each group is for. TypeDoc files a function under the first group that exports it, so a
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
}

/** TypeDoc takes a function for a variable if its `const` has a type annotation. */
const fileAsFunctions = ({ project }) => {
  for (const variable of project.getReflectionsByKind(ReflectionKind.Variable)) {
    const signatures = variable.type.declaration?.signatures
    if (!signatures) continue
    for (const signature of signatures) {
      signature.comment ??= variable.comment
      Object.assign(signature, { name: variable.name, parent: variable })
    }
    const kind = ReflectionKind.Function
    Object.assign(variable, {
      kind,
      signatures,
      type: undefined,
      comment: undefined,
      defaultValue: undefined,
    })
    variable.setFlag(ReflectionFlag.Const, false)
  }
}

/** TypeDoc gives each overload a copy of the function's one comment. Above them all, it is said once. */
const describeOverloadsOnce = ({ project }) => {
  const textOf = ({ comment }) => Comment.combineDisplayParts(comment?.summary)
  for (const overloaded of project.getReflectionsByKind(ReflectionKind.Function)) {
    const [first, ...others] = overloaded.signatures
    if (others.length === 0 || others.some(other => textOf(other) !== textOf(first))) continue
    overloaded.comment = first.comment ?? overloaded.comment
    for (const signature of overloaded.signatures) signature.comment = undefined
  }
}

export const readProject = async options => {
  assert.deepEqual(Object.keys(GROUPS).sort(), folders().sort(), 'each group needs a description')
  const app = await Application.bootstrapWithPlugins({
    entryPoints: Object.keys(GROUPS).map(group => `src/${group}/index.ts`),
    sortEntryPoints: false,
    disableSources: true,
    // Leaves out the members that `Units` inherits from `Uint16Array`.
    excludeExternals: true,
    groupOrder: ['Documents', 'Modules', 'Functions', 'Variables', '*'],
    // Anchors are given out in this order, which has to be the page's: `html` before `Html`.
    kindSortOrder: ['Document', 'Module', 'Function', 'Variable'],
    // The build has checked the types.
    skipErrorChecking: true,
    validation: { notExported: false },
    logLevel: 'Warn',
    ...options,
  })
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, fileAsFunctions)
  app.converter.on(Converter.EVENT_RESOLVE_END, describeOverloadsOnce)
  const project = await app.convert()
  for (const group of project.children) {
    group.comment = new Comment([
      { kind: 'text', text: `${GROUPS[group.name]}\n\nImport from \`ponystring/${group.name}\`` },
      {
        kind: 'text',
        text: group.name === 'fp' ? ' or `ponystring/fp/string`.' : ' or `ponystring`.',
      },
    ])
  }
  return { app, project }
}
