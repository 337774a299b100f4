import { unescapeJs } from '../../codepoint/unescapeJs.js'
import { dedentParts } from './margins.js'
import { rawLiterals } from './template.js'

/** Reads the escapes of a dedented raw literal. It may have lost the line end of a continuation. */
const cook = (literal: string): string =>
  unescapeJs(literal.replace(/\\[^]|(\\)$/g, (escape, dangling) => (dangling ? '' : escape)))

/**
 * Lines are those of the source, so an escaped `\n` starts none and an escaped `\t` is no indent.
 * A template on one source line has only escaped lines, and then those count.
 */
export const dedentTemplate = (
  name: string,
  template: TemplateStringsArray,
): TemplateStringsArray => {
  const typed = rawLiterals(name, template)
  const raw = dedentParts(typed)
  const hasLines =
    typed.some(literal => /[\n\r]/.test(literal)) || template.some(literal => literal === undefined)
  const cooked = hasLines
    ? template.map(
        (literal, index) => literal && (literal === typed[index] ? raw[index] : cook(raw[index])),
      )
    : dedentParts(template)
  const dedented = Object.defineProperty(cooked, 'raw', { value: Object.freeze(raw) })
  return Object.freeze(dedented) as TemplateStringsArray
}
