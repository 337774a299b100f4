import { equalsIgnoreCase } from '../case/equalsIgnoreCase.js'
import type { EqOf } from './types.js'

/**
 * Unicode's canonical caseless match.
 *
 * @example
 * EqCaseless.equals('Maße', 'MASSE') // => true
 */
export const EqCaseless: EqOf<string> = { equals: (a, b) => equalsIgnoreCase(a)(b) }
