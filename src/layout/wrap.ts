import { checkChoice, outOfRange } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { Step } from '../core/read/pieces.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { finishEdits, startEdits } from '../core/write/edits.js'
import { graphemeStep } from '../segment/internal/graphemeMachine.js'
import { lineStep } from '../segment/internal/lineScanner.js'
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
const stepsFor = (breakAt: WrapOptions['breakAt']): Step[] =>
  breakAt === 'words'
    ? [createWordStep(), stepPastSpaces, stepInRun, graphemeStep()]
    : [lineStep(), graphemeStep()]

/**
 * Word-wraps text for a terminal, into lines of at most `width` columns with LF between them.
 * Flags, paths, URLs and Korean words stay whole if they fit on a line; see the option `breakAt`.
 * Tabs become spaces first. A fractional width is rounded down, and less than 1 counts as 1. O(n).
 *
 * The spaces at a break are dropped, and a soft hyphen there shows as `-`. The text's own line ends
 * stay. The spaces at the start and end of its lines stay too, unless they do not fit. A word that
 * is wider than a line breaks after a slash or hyphen if it can. Otherwise the word starts a new
 * line, and is cut between graphemes.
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
 * wrap(5)('Tee\u00ADkanne') // => 'Tee-\nkanne'
 * wrap(6, { indent: '  ' })('你好世界，再见') // => '你好世\n  界，\n  再见'
 */
export const wrap = function (width: number, options: WrapOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const columns = Math.max(checkWidth(NAME, width), 1)
  const {
    indent: given = '',
    breakAt = 'words',
    breakWords = true,
  } = checkOptions(NAME, options, {
    indent: 'text',
    breakAt: 'string',
    breakWords: 'boolean',
    tabSize: 'number',
    ambiguous: 'number',
  })
  checkChoice(NAME, breakAt, ['words', 'standard', 'anywhere'])
  const tabSize = checkTabSize(NAME, options.tabSize)
  const isWide = checkAmbiguous(NAME, options)
  const indent = withoutTabs(NAME, asString(given), tabSize, isWide)
  const margin = widthOfText(NAME, indent, isWide)
  if (margin >= columns)
    throw outOfRange(NAME, `an indent narrower than the width of ${columns}`, margin)
  const page = { width: columns, margin, isWide }

  return <T extends TextLike>(text: T): Like<T> => {
    if (surelyFits(text, columns)) return like(text)
    const styled = readStyled(NAME, withoutTabs(NAME, text, tabSize, isWide))
    const edits = startEdits(NAME, styled.text)
    const writer = lineWriter(edits, styled, `\n${indent}`)
    if (breakAt === 'anywhere') breakAnywhere(styled.plain, page, writer)
    else {
      const steps = stepsFor(breakAt)
      breakBetweenWords(styled.plain, page, breakWords ? steps : [steps[0]], writer)
    }
    return like(finishEdits(edits))
  }
}
