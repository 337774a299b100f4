// Normalization and case mapping on the engines of the three browsers, none of which has a Buffer.
import { runOn } from '../test/engines/run.mjs'
import { runInChromium } from '../test/engines/chromium.mjs'
import { runInFirefox } from '../test/engines/firefox.mjs'
import { table } from './measure.mjs'
import { SUMMARY_HEAD, summaryOf } from './normalize/ratios.mjs'
import { isVerbose } from './options.mjs'
import { scriptFor } from './script.mjs'
import { CELL_HEAD, cellsOf, SHORT_HEAD, shortSummaryOf } from './short/ratios.mjs'
import { corpus, everyday } from './texts.mjs'

const script = scriptFor(`import * as library from '../dist/ponystring.min.js'
  import { casesOf, ratiosOf } from './normalize/ratios.mjs'
  import { nativeCases, shortRatiosOf } from './short/ratios.mjs'
  // JavaScriptCore's shell has a clock of its own.
  globalThis.performance ??= { now: () => 1000 * preciseTime() }
  const short = shortRatiosOf(nativeCases(library), ${JSON.stringify(everyday)})
  report({ short, whole: ratiosOf(casesOf(library, ${JSON.stringify(corpus)})) })`)

const engines = {
  Chromium: () => runInChromium(script),
  Firefox: () => runInFirefox(script),
  JavaScriptCore: () => runOn('JavaScriptCore', script),
}

for (const [engine, run] of Object.entries(engines)) {
  const { short, whole } = await run()
  // Under a twentieth of a nanosecond a code unit, the native has not read the text.
  const read = whole.filter(row => row.nanoseconds[0] > 0.05)
  const canonical = read.filter(row => !row.form.includes('K'))
  table(
    `${engine}, short strings: the native's time over ours`,
    SHORT_HEAD,
    short.map(shortSummaryOf),
  )
  table(`${engine}, whole texts`, SUMMARY_HEAD, [
    summaryOf('nfc and nfd', canonical),
    summaryOf('All four forms', read),
  ])
  if (!isVerbose) continue
  table('Each short case', CELL_HEAD, short.flatMap(cellsOf))
  table(
    'Each whole text',
    ['Case', 'Views', 'Strings', 'Native ns', 'View ns', 'String ns'],
    whole.map(row => [row.label, row.views, row.strings, ...row.nanoseconds]),
  )
}
