import type { Like, TextLike } from '../core/types.js'
import { stringFor } from '../core/write/convert.js'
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
    stringFor('dedent', values[index]),
  )
}

// One signature, since overloads would lose the kind of text in a pipe.
type Dedented<Given> = Given extends TemplateStringsArray
  ? string
  : Given extends TextLike
    ? Like<Given>
    : Given

/**
 * Removes the indentation that all lines share, and the first and last line if they are blank.
 * Use it as a tag, call it on text, or call it on another tag to get a tag that dedents first and
 * is as safe as the original. O(n); a template is only read on its first call.
 *
 * As a tag, it never changes or measures a value. It goes by the lines of your source code, so an
 * escaped `\n` does not start a new line, unless the whole template is on one line.
 *
 * A blank line keeps the spaces that it has beyond the margin. The `String.dedent` proposal drops them.
 *
 * @param given A template, a text or another tag.
 * @example
 * dedent`
 *   if (${'a\n b'})
 *     go()
 * ` // => 'if (a\n b)\n  go()'
 * dedent('  a\n    b') // => 'a\n  b'
 * dedent('  a\n    \n  b') // => 'a\n  \nb'
 * String(dedent(html)`  <p>${'<'}</p>`) // => '<p>&lt;</p>'
 */
export const dedent = <Given extends TemplateStringsArray | Tag<unknown, never> | TextLike>(
  given: Given,
  ...values: unknown[]
): Dedented<Given> => dedentAny(given, values) as Dedented<Given>
