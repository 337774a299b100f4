import { chromium } from 'playwright-core'
import { onPath } from './onPath.mjs'

/** Starts the browser that CHROMIUM names, or the first that is on the PATH. */
export const launchChromium = () => {
  const executablePath =
    process.env.CHROMIUM ??
    ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean)
  if (!executablePath) throw new Error('No Chromium found: install it, or set CHROMIUM to its path')
  return chromium.launch({ executablePath, args: ['--disable-quic'] })
}
