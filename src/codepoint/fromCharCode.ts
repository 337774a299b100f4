import { checkNumber } from '../core/check/checks.js'
import { fromPoints } from './internal/fromPoints.js'

const checkUnit = (name: string, value: number): number => checkNumber(name, value) & 0xffff

/**
 * Makes a string from code units, like `String.fromCharCode`. Each number is taken modulo 65,536.
 *
 * @example
 * fromCharCode(0xd842, 0xdfb7) // => '𠮷'
 */
export const fromCharCode = (...units: number[]): string =>
  fromPoints('fromCharCode', units, checkUnit)
