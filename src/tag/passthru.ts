import { stringOf } from '../units/stringOf.js'
import { cookedLiterals, interleave } from './internal/template.js'

/**
 * What the template would give with no tag, except that a view gives its text.
 *
 * @example
 * passthru`${2} of ${toUnits('them')}` // => '2 of them'
 */
export const passthru = (template: TemplateStringsArray, ...values: unknown[]): string =>
  interleave('passthru', cookedLiterals('passthru', template), index => stringOf(values[index]))
