import { stringFor } from '../core/write/convert.js'
import { cookedLiterals, interleave } from './internal/template.js'

/**
 * Returns the same string as a template without a tag, except that a view is written as its text.
 *
 * @example
 * passthru`${2} of ${toUnits('them')}` // => '2 of them'
 */
export const passthru = (template: TemplateStringsArray, ...values: unknown[]): string =>
  interleave('passthru', cookedLiterals('passthru', template), index =>
    stringFor('passthru', values[index]),
  )
