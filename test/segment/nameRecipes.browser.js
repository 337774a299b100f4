import { once } from 'node:events'
import { createServer } from 'node:http'
import * as ponystring from 'ponystring'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../engines/chromium.mjs'
import { guideExamples } from '../support/examples.js'

test("Chromium saves a download under the name in the guide's header", async () => {
  const { source } = guideExamples('js').find(({ source }) => source.includes('const disposition'))
  const [, recipe] = /const disposition = (.*)/.exec(source)
  const { percentEncode, safeFileName } = ponystring
  const disposition = new Function('percentEncode', 'safeFileName', `return ${recipe}`)(
    percentEncode,
    safeFileName,
  )
  const name = "l'été; 100% (東京) 😀.csv"

  const server = createServer((_, response) =>
    response.writeHead(200, { 'Content-Disposition': disposition(name) }).end('a,b'),
  ).listen(0, '127.0.0.1')
  const [browser] = await Promise.all([launchChromium(), once(server, 'listening')])
  onTestFinished(() => browser.close().then(() => server.close()))
  const page = await browser.newPage()
  await page.setContent(`<a href="http://127.0.0.1:${server.address().port}/">Save</a>`)
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('a')])
  expect(download.suggestedFilename()).toBe(name)
})
