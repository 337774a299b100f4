/** The version of Unicode at the package's root. It never changes. */
export const DEFAULT_VERSION = '15.1.0'

/**
 * Each later version, by the name of its import path. A folder of that name in src/ holds what
 * takes the place of the modules beside the folder.
 */
export const EDITIONS = { unicode18: '18.0.0' }
