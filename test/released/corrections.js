/**
 * The results of the last release that were wrong, and that today's build corrects. Each file in
 * corrections/ exports a list of them by default. Delete the files when LAST_RELEASE moves on.
 *
 *     {
 *       title: 'Fuzzy search drops letters sooner',
 *       calls: [{ call: "matchesQuery('yu', { fuzzy: true })('YouTube')", before: false, after: true }],
 *       where: /fuzzy: true/,
 *       relation: (before, after) => !before && after,
 *     }
 *
 * - `title`: the bold words that begin its step in docs/upgrading.md.
 * - `calls`: recorded calls, as the comparison prints them. Each must give just these results. Its
 *   `path` is the root by default. A view is recorded as a string, and an error as `{ threw }`.
 * - `relation(before, after)`, optional: explains other calls of the recorded functions. It gets the
 *   two results, and never the arguments. It covers a loss only if a recorded call is a loss too.
 * - `where`, optional: a RegExp that the code of those other calls must match as well.
 *
 * judge.js refuses a relation that ignores a result, holds both ways, or is never needed.
 */
export const corrections = Object.values(
  import.meta.glob('./corrections/*.js', { eager: true, import: 'default' }),
).flat()

/**
 * The results in released examples that were wrong. Each has the `released` line, the result `today`
 * as `=> value` or `throws Error`, and the `reason`. Each also needs a step in docs/upgrading.md.
 */
export const correctedExamples = []

/** The lines of the released type test that expect an error, where the call is now allowed. */
export const nowAllowed = ['// @ts-expect-error A field is text.']
