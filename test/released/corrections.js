/**
 * The results in released examples that were wrong, and that a later release corrected. Each has
 * the `released` line, the result `today` as `=> value` or `throws Error`, and the `reason`. Each also
 * needs a step in docs/upgrading.md.
 */
export const corrections = []
