import { launchChromium } from '../scripts/chromium.mjs'
import { serve } from '../scripts/serve.mjs'
import { geometricMean, table } from './measure.mjs'
import { SUMMARY_HEAD, summaryOf } from './normalize/ratios.mjs'
import { isVerbose } from './options.mjs'
import { corpus, others } from './texts.mjs'

const server = await serve(0, { '/blank.html': '<!doctype html><title>Benchmark</title>' })
const browser = await launchChromium()
try {
  const page = await browser.newPage()
  await page.goto(`${server.origin}/blank.html`)
  const [ratios, short, otherRatios] = await page.evaluate(
    async texts => {
      const library = await import('/dist/ponystring.min.js')
      const { casesOf, ratiosOf, shortRatiosOf } = await import('/bench/normalize/ratios.mjs')
      return [
        ratiosOf(casesOf(library, texts[0])),
        shortRatiosOf(library, texts[0]),
        ratiosOf(casesOf(library, texts[1])),
      ]
    },
    [corpus, others],
  )
  const languages = isVerbose ? Object.keys(corpus) : []
  table(
    `Normalization in Chromium ${browser.version()}: the native's time over ours`,
    SUMMARY_HEAD,
    [
      ...languages.map(language =>
        summaryOf(
          language,
          ratios.filter(row => row.language === language),
        ),
      ),
      summaryOf('Corpus', ratios),
      summaryOf('Other languages', otherRatios),
    ],
  )
  console.log(`\nNormalized strings of 8 to 32 units: ${geometricMean(short).toFixed(2)}`)
} finally {
  await browser.close()
  server.close()
}
