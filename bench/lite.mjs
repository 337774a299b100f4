// The lite edition in the two browsers: against the natives that it calls, and against the root.
import { runInChromium } from '../test/engines/chromium.mjs'
import { runInFirefox } from '../test/engines/firefox.mjs'
import { table } from './measure.mjs'
import { scriptFor } from './script.mjs'
import { SHORT_HEAD, shortSummaryOf } from './short/ratios.mjs'
import { everyday } from './texts.mjs'

const script = scriptFor(`import * as root from '../dist/ponystring.min.js'
  import * as lite from '../dist/ponystring.lite.min.js'
  import { ratiosOfLite } from './lite/ratios.mjs'
  report(ratiosOfLite(root, lite, ${JSON.stringify(everyday)}))`)

for (const [engine, run] of Object.entries({ Chromium: runInChromium, Firefox: runInFirefox })) {
  const { short, documents } = await run(script)
  table(
    `${engine}, short strings: the peer's time over lite's`,
    SHORT_HEAD,
    short.map(shortSummaryOf),
  )
  table(`${engine}, documents`, ['Case', 'Mean', 'Worst'], documents)
}
