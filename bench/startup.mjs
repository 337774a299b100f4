import { execFileSync } from 'node:child_process'
import { median, table } from './measure.mjs'

const timeOf = (type, load) => {
  const script = `const start = performance.now()
    ${load}
    const time = performance.now() - start
    console.log(time)`
  const args = [`--input-type=${type}`, '-e', script]
  return Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname }))
}

/** The first path is the peer. */
const compare = (title, paths, time) => {
  const rounds = Array.from({ length: 45 }, () => paths.map(time))
  const times = paths.map((_, place) => median(rounds.map(round => round[place])))
  const rows = paths.map((path, place) => [path, times[place], times[0] / times[place]])
  table(title, ['Path', 'ms', 'Ratio'], rows)
}

const paths = ['', '/nfc', '/html', '/escapeHtml', '/trim'].map(path => `ponystring${path}`)
compare(
  "import in a fresh process: the minified file's time over the path's",
  ['ponystring/dist/ponystring.min.js', ...paths],
  path => timeOf('module', `await import('${path}')`),
)
compare("require in a fresh process: lodash's time over the path's", ['lodash', ...paths], path =>
  timeOf('commonjs', `require('${path}')`),
)
