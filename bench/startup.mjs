import { execFileSync } from 'node:child_process'
import { median, table } from './measure.mjs'

const MINIFIED = 'ponystring/dist/ponystring.min.js'
const paths = [MINIFIED, 'ponystring', 'ponystring/nfc', 'ponystring/trim']

const timeOf = path => {
  const script = `const start = performance.now()
    await import('${path}')
    console.log(performance.now() - start)`
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script]))
}

const rounds = Array.from({ length: 15 }, () => paths.map(timeOf))
const times = paths.map((_, place) => median(rounds.map(round => round[place])))
table(
  "Importing in a fresh process: the minified file's time over the path's",
  ['Path', 'ms', 'Ratio'],
  paths.map((path, place) => [path, times[place], times[0] / times[place]]),
)
