import { chromium } from 'playwright-core'
import { onPath } from '../../scripts/engines/onPath.mjs'
import { serve } from '../../scripts/engines/serve.mjs'

/** Starts the browser that CHROMIUM names, or the first that is on the PATH. */
export const launchChromium = () => {
  const executablePath =
    process.env.CHROMIUM ??
    ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean)
  if (!executablePath) throw new Error('No Chromium found: install it, or set CHROMIUM to its path')
  return chromium.launch({ executablePath, args: ['--disable-quic'] })
}

/** Runs a classic script that calls `report` once, and gives the value that it passed. */
export const runInChromium = async script => {
  const server = await serve(0, { '/blank.html': '<!doctype html><title>Blank</title>' })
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
