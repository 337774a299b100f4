import { existsSync } from 'node:fs'
import { posix } from 'node:path'

/**
 * Each edition is the one source, on one source of Unicode data. A folder of its name in src/ holds
 * what takes the place of the modules beside that folder.
 *
 * - `unicode` is the version of its tables. Without one, it asks the engine. The root's never changes.
 * - With `hasTwins`, it has each of the root's import paths too, under its own name. Without, it
 *   has only `literal`.
 * - `cdn` is the folder of its files for single functions, if it has them.
 */
export const EDITIONS = {
  root: { unicode: '15.1.0', cdn: 'dist/cdn' },
  unicode18: { unicode: '18.0.0' },
  lite: { hasTwins: true, cdn: 'dist/cdn/lite' },
}

/** The file that stands for a module in an edition: its variant, or else the module itself. */
export const moduleIn = (edition, module) => {
  const variant = posix.normalize(module.replaceAll('\\', '/').replace(/[^/]*$/, `${edition}/$&`))
  return existsSync(variant) ? variant : module
}
