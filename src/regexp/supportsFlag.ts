import { checkString } from '../core/check/checks.js'
import { atRunTime, passes } from '../core/host/trial.js'

/**
 * Whether this JavaScript engine supports a RegExp flag.
 *
 * @example
 * supportsFlag('g') // => true
 * supportsFlag('q') // => false
 */
export const supportsFlag = (flag: string): boolean => {
  checkString('supportsFlag', flag)
  return flag !== '' && passes(() => new RegExp('', atRunTime(flag)).test(''))
}
