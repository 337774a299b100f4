import { equalsIgnoreCase } from '../case/equalsIgnoreCase.js'
import type { EqOf } from './types.js'

/**
 * An fp-ts `Eq` that ignores letter case and the way that accents are encoded. Unicode calls this a
 * canonical caseless match.
 *
 * @example
 * EqCaseless.equals('Maße', 'MASSE') // => true
 */
export const EqCaseless: EqOf<string> = { equals: (a, b) => equalsIgnoreCase(a)(b) }
