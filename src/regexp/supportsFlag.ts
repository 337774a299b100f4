import { checkString } from '../core/check/checks.js'

/**
 * Whether this JavaScript engine supports a RegExp flag.
 *
 * @example
 * supportsFlag('g') // => true
 * supportsFlag('q') // => false
 */
export const supportsFlag = (flag: string): boolean => {
  checkString('supportsFlag', flag)
  try {
    new RegExp('', flag)
    return flag !== ''
  } catch {
    return false
  }
}
