import { checkChoice } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { Step } from '../core/read/pieces.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { finishEdits, startEdits } from '../core/write/edits.js'
import { graphemeStep } from '../segment/internal/graphemeMachine.js'
import { lineStep } from '../segment/internal/lineScanner.js'
import { findBars } from './internal/bars.js'
import { breakAnywhere, breakBetweenWords } from './internal/breaking.js'
import { surelyFits, widthOfText } from './internal/columns.js'
import { lineWriter } from './internal/lineWriter.js'
import { checkAmbiguous, checkTabSize, checkWidth } from './internal/options.js'
import { readStyled } from './internal/styled.js'
import { withoutTabs } from './internal/tabs.js'
import { createWordStep, stepInRun, stepPastSpaces } from './internal/wordBreaks.js'
import type { WrapOptions } from './types.js'

const NAME = 'wrap'

/** The ways to take text apart, from the best to the last resort. */
const stepsFor = (breakAt: WrapOptions['breakAt']): Step[] => {
  if (breakAt === 'words') return [createWordStep(), stepPastSpaces, stepInRun, graphemeStep()]
  return breakAt === 'standard' ? [lineStep(), graphemeStep()] : [graphemeStep()]
}

/**
 * Word-wraps text for a terminal, into lines of at most `width` columns with LF between them.
 * Flags, paths, URLs and Korean words stay whole if they fit on a line; see the option `breakAt`.
 * Tabs become spaces first. A fractional width is rounded down, less than 1 counts as 1, and `NaN` is
 * no limit. O(n).
 *
 * The spaces at a break are dropped, and a soft hyphen there shows as `-`. The text's own line ends
 * stay. The spaces at the start and end of its lines stay too, unless they do not fit or `trim` is
 * set. A word that is wider than a line breaks after a slash or hyphen if it can. Otherwise the word
 * starts a new line, and is cut between graphemes.
 *
 * A text input's cursor and a coloured bar are spaces that can be seen, so only `trim` drops them.
 * Where inverse, a background, an underline, an overline or a strikethrough begins with a space, the
 * spaces at the start and end of that style stay. The spaces between its words go as usual.
 *
 * A style or link is closed at the end of each line and opened again on the next, so it cannot leak
 * into a table's border. To keep the output small, a link whose escape is longer than 4,096 code
 * units is not opened again, and neither is a style whose parameters are longer than 64.
 *
 * @example
 * wrap(7)('a well-known fact') // => 'a well-\nknown\nfact'
 * wrap(10)('use the --force flag') // => 'use the\n--force\nflag'
 * wrap(12)('see /usr/local/share') // => 'see /usr/\nlocal/share'
 * wrap(10)('    abcdefgh') // => 'abcdefgh'
 * wrap(9, { trim: true })('  ab cd \n ef') // => 'ab cd\nef'
 * wrap(5)('hello\x1B[7m \x1B[27m') // => 'hello\n\x1B[7m \x1B[27m'
 * wrap(5)('Tee\u00ADkanne') // => 'Tee-\nkanne'
 * wrap(6, { indent: '  ' })('你好世界，再见') // => '你好世\n  界，\n  再见'
 */
export const wrap = function (width: number, options: WrapOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const columns = Math.max(checkWidth(NAME, width, Infinity), 1)
  const {
    indent: given = '',
    breakAt = 'words',
    breakWords = true,
    trim = false,
  } = checkOptions(NAME, options, {
    indent: 'text',
    breakAt: 'string',
    breakWords: 'boolean',
    trim: 'boolean',
    tabSize: 'number',
    ambiguous: 'number',
  })
  checkChoice(NAME, breakAt, ['words', 'standard', 'anywhere'])
  const tabSize = checkTabSize(NAME, options.tabSize)
  const isWide = checkAmbiguous(NAME, options)
  const wanted = withoutTabs(NAME, asString(given), tabSize, isWide)
  const size = widthOfText(NAME, wanted, isWide)
  const [indent, margin] = size < columns ? [wanted, size] : ['', 0]
  const page = { width: columns, margin, isWide, trim }

  return <T extends TextLike>(text: T): Like<T> => {
    if (!trim && surelyFits(text, columns)) return like(text)
    const styled = readStyled(NAME, withoutTabs(NAME, text, tabSize, isWide))
    const edits = startEdits(NAME, styled.text)
    const writer = lineWriter(edits, styled, `\n${indent}`)
    if (breakAt === 'anywhere' && !trim) breakAnywhere(styled.plain, page, writer)
    else {
      const steps = stepsFor(breakAt)
      const bars = trim ? undefined : findBars(styled)
      breakBetweenWords(styled.plain, page, breakWords ? steps : [steps[0]], bars, writer)
    }
    return like(finishEdits(edits))
  }
}
