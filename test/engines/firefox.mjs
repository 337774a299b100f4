// Runs a script in a page in Firefox. Playwright cannot drive a stock Firefox, so the page prints
// its result with `dump`, which a setting sends to standard output.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { onPath } from '../../scripts/engines/onPath.mjs'

const SETTINGS = {
  'browser.dom.window.dump.enabled': true,
  // Without this, an error in the script has no message.
  'security.fileuri.strict_origin_policy': false,
  // A benchmark needs the fine timer, and runs for longer than a page may.
  'privacy.reduceTimerPrecision': false,
  'dom.max_script_run_time': 0,
}

const MARK = 'ponystring:'
const TIME_LIMIT = 900_000

const PAGE = `<!doctype html><meta charset="utf-8"><script>
  const send = outcome => dump('\\n${MARK}' + encodeURIComponent(JSON.stringify(outcome)) + '\\n')
  report = value => send({ value })
  onerror = error => send({ error })
  onunhandledrejection = ({ reason }) => send({ error: String(reason) })
</script><script src="script.js"></script>`

const outcomeOf = async firefox => {
  for await (const line of createInterface(firefox.stdout)) {
    if (line.startsWith(MARK)) return JSON.parse(decodeURIComponent(line.slice(MARK.length)))
  }
  return { error: 'It stopped before the script called report' }
}

/**
 * Runs a classic script that calls `report` once, and gives the value that it passed. The browser
 * is the one that FIREFOX names, or the first that is on the PATH.
 */
export const runInFirefox = async script => {
  const command = process.env.FIREFOX ?? ['firefox-esr', 'firefox'].map(onPath).find(Boolean)
  if (!command) throw new Error('No Firefox found: install it, or set FIREFOX to its path')
  const profile = mkdtempSync(join(tmpdir(), 'ponystring-'))
  const settings = Object.entries(SETTINGS).map(([key, value]) => `user_pref("${key}", ${value});`)
  writeFileSync(join(profile, 'user.js'), settings.join('\n'))
  writeFileSync(join(profile, 'page.html'), PAGE)
  writeFileSync(join(profile, 'script.js'), script)

  const page = pathToFileURL(join(profile, 'page.html')).href
  const firefox = spawn(command, ['--headless', '--offline', '--profile', profile, page], {
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: TIME_LIMIT,
  })
  const exited = once(firefox, 'exit')
  try {
    const [{ value, error }] = await Promise.all([
      outcomeOf(firefox).finally(() => firefox.kill()),
      exited,
    ])
    if (error) throw new Error(`Firefox: ${error}`)
    return value
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  }
}
