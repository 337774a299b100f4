import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

/** Starts the browser that CHROMIUM names, or the first that is on the PATH. */
export const launchChromium = () => {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap(name =>
    process.env.PATH.split(delimiter).map(folder => join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync)
  if (!executablePath) throw new Error('No Chromium found: install it, or set CHROMIUM to its path')
  return chromium.launch({ executablePath, args: ['--disable-quic'] })
}
