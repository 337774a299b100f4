import type { Like, TextLike } from '../core/types.js'
import { stringOf } from '../units/stringOf.js'
import { dedentTemplate } from './internal/dedentTemplate.js'
import { dedentParts } from './internal/margins.js'
import { checkGenuine, cookedLiterals, interleave, perCallSite } from './internal/template.js'
import type { Tag } from './types.js'

// These are made outside `dedentAny`, or the caches would keep the values of its first call alive.
const prepareLiterals = (template: TemplateStringsArray): readonly string[] => [
  ...cookedLiterals('dedent', dedentTemplate('dedent', template)),
]
const prepareTemplate = (template: TemplateStringsArray): TemplateStringsArray =>
  dedentTemplate('dedent', checkGenuine('dedent', template))

let literalsOf: typeof prepareLiterals | undefined
let templateOf: typeof prepareTemplate | undefined

const dedentAny = (
  given: TemplateStringsArray | Tag<unknown, never> | TextLike,
  values: unknown[],
): unknown => {
  if (typeof given === 'function') {
    const dedented = (templateOf ??= perCallSite(prepareTemplate))
    return (template: TemplateStringsArray, ...rest: never[]) => given(dedented(template), ...rest)
  }
  if (!Array.isArray(given)) return dedentParts([given as TextLike])[0]
  literalsOf ??= perCallSite(prepareLiterals)
  return interleave('dedent', literalsOf(given as TemplateStringsArray), index =>
    stringOf(values[index]),
  )
}

// One signature, since overloads would lose the kind of text in a pipe.
type Dedented<Given> = Given extends TemplateStringsArray
  ? string
  : Given extends TextLike
    ? Like<Given>
    : Given

/**
 * Removes the indent that all lines share, and a blank first and last line. As a tag it looks only
 * at the literals: values are never touched or measured. Given a tag, it gives one that dedents
 * first and keeps the inner tag's guarantees and its cache. O(n), once for each call site.
 *
 * @example
 * dedent`
 *   if (${'a\n b'})
 *     go()
 * ` // => 'if (a\n b)\n  go()'
 * dedent('  a\n    b') // => 'a\n  b'
 * String(dedent(html)`  <p>${'<'}</p>`) // => '<p>&lt;</p>'
 */
export const dedent = <Given extends TemplateStringsArray | Tag<unknown, never> | TextLike>(
  given: Given,
  ...values: unknown[]
): Dedented<Given> => dedentAny(given, values) as Dedented<Given>
