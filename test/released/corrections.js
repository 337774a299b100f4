import { corrections as accents } from './corrections.accents.js'
import { corrections as files } from './corrections.files.js'
import { corrections as search } from './corrections.search.js'
import { corrections as urls } from './corrections.urls.js'

/**
 * The results of the last release that were wrong, and that today's build corrects. Empty the list
 * when LAST_RELEASE moves on. Each entry has:
 *
 * - `title`: the bold words that begin its step in docs/upgrading.md.
 * - `functions`: the names that it may change.
 * - `example(library)`: the argument lists of one call of the first of them, whose result changed.
 *   It is made on `path`, which is the root by default.
 * - `applies(difference, release)`: whether it explains a difference. That has the import `path`, the
 *   function's `name`, the arguments of its `first` and `last` call, and the results `before` and
 *   `after`. Keep it narrow: say what the input has, and how the result may change.
 * - `loses`: true if it may refuse a call that worked, or miss what a query found. Think twice.
 */
export const corrections = [...accents, ...files, ...search, ...urls]

/**
 * The results in released examples that were wrong. Each has the `released` line, the result `today`
 * as `=> value` or `throws Error`, and the `reason`. Each also needs a step in docs/upgrading.md.
 */
export const correctedExamples = []

/** The lines of released type tests that expect an error, where the call is now allowed. */
export const nowAllowed = ['// @ts-expect-error A field is text.']
