// Normalization on the engines of the three browsers, none of which has a Buffer.
import { buildSync } from 'esbuild'
import { runOn } from '../engines/run.mjs'
import { launchChromium } from '../scripts/chromium.mjs'
import { serve } from '../scripts/serve.mjs'
import { geometricMean, table } from './measure.mjs'
import { isVerbose } from './options.mjs'
import { corpus } from './texts.mjs'

const contents = `import * as library from '../dist/ponystring.min.js'
  import { casesOf, ratiosOf, shortRatiosOf } from './normalize/ratios.mjs'
  // JavaScriptCore's shell has a clock of its own.
  globalThis.performance ??= { now: () => 1000 * preciseTime() }
  const corpus = ${JSON.stringify(corpus)}
  report({ rows: ratiosOf(casesOf(library, corpus)), short: shortRatiosOf(library, corpus) })`
const script = buildSync({
  stdin: { contents, resolveDir: import.meta.dirname },
  bundle: true,
  write: false,
}).outputFiles[0].text

const inChromium = async () => {
  const server = await serve(0, { '/blank.html': '<!doctype html><title>Benchmark</title>' })
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    await page.goto(`${server.origin}/blank.html`)
    return await page.evaluate(`new Promise(report => { ${script} })`)
  } finally {
    await browser.close()
    server.close()
  }
}

const summaries = []
for (const engine of ['Chromium', 'JavaScriptCore', 'SpiderMonkey']) {
  const { rows, short } = await (engine === 'Chromium' ? inChromium() : runOn(engine, script))
  // Under a twentieth of a nanosecond a unit, the native has not read the text.
  const read = rows.filter(row => row.nanoseconds[0] > 0.05)
  const ratiosOf = kind => read.map(row => row[kind])
  summaries.push([
    engine,
    ...['views', 'strings'].flatMap(kind => [
      geometricMean(ratiosOf(kind)),
      Math.min(...ratiosOf(kind)),
    ]),
    geometricMean(short),
  ])
  if (isVerbose)
    table(
      engine,
      ['Case', 'Views', 'Strings', 'Native ns', 'View ns', 'String ns'],
      rows.map(row => [row.label, row.views, row.strings, ...row.nanoseconds]),
    )
}
table(
  "The corpus: the native's time over ours",
  ['Engine', 'Views', 'Worst', 'Strings', 'Worst', 'Short strings'],
  summaries,
)
