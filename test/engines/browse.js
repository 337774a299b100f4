import { afterAll } from 'vitest'
import { launchChromium } from './chromium.mjs'
import { serve } from '../../scripts/engines/serve.mjs'

/** Starts the server, with any extra files, and Chromium. Both stop after the file's last test. */
export const browse = async extra => {
  const server = await serve(0, extra)
  const browser = await launchChromium()
  afterAll(() => browser.close().then(server.close))

  /** Opens a path or a whole URL, and keeps the page's errors and the paths that it requests. */
  const open = async (path, options) => {
    const page = await browser.newPage(options)
    const [errors, requests] = [[], []]
    page.on('pageerror', error => errors.push(error.message))
    page.on('console', message => message.type() === 'error' && errors.push(message.text()))
    page.on('request', request => requests.push(new URL(request.url()).pathname))
    await page.goto(new URL(path, server.origin).href, { timeout: 120_000 })
    return { page, errors, requests }
  }
  return { browser, open }
}
