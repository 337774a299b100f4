// Writes the modules of every tables/ folder in src/, or those of the generators that are named.
// With --check, fails instead if one is not up to date.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import { promisify } from 'node:util'
import { DEFAULT_VERSION, LATER_VERSIONS } from './versions.mjs'

const args = process.argv.slice(2)
const named = args.filter(arg => arg !== '--check')

const tablesOf = async version => {
  const options = { env: { ...process.env, UNICODE_VERSION: version }, maxBuffer: 2 ** 26 }
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['scripts/tables/print.mjs', ...named],
    options,
  )
  return Object.entries(JSON.parse(stdout))
}
const [defaults, ...later] = await Promise.all(
  [DEFAULT_VERSION, ...Object.values(LATER_VERSIONS)].map(tablesOf),
)

const wanted = new Map(defaults)
const enumsOf = code => code.match(/const enum[^}]*/g)
Object.keys(LATER_VERSIONS).forEach((edition, place) => {
  for (const [path, code] of later[place].filter(([own, text]) => text !== wanted.get(own))) {
    assert(!path.includes('/lite/'), `${path} must serve an engine with any version of Unicode`)
    assert.deepEqual(
      enumsOf(code),
      enumsOf(wanted.get(path)),
      "the code has the default's enums compiled in",
    )
    wanted.set(
      path.replace('/tables/', `/tables/${edition}/`),
      code.replaceAll("from '../", "from '../../"),
    )
  }
})

const present = readdirSync('src', { recursive: true })
  .map(path => `src/${path.replaceAll(sep, '/')}`)
  .filter(path => /\/tables\/.*\.ts$/.test(path))
const stale = [...new Set([...wanted.keys(), ...(named.length > 0 ? [] : present)])].filter(
  path => !existsSync(path) || readFileSync(path, 'utf8') !== wanted.get(path),
)

if (!args.includes('--check')) {
  for (const path of stale) {
    mkdirSync(dirname(path), { recursive: true })
    if (wanted.has(path)) writeFileSync(path, wanted.get(path))
    else rmSync(path)
  }
} else if (stale.length > 0) {
  console.error(`Out of date, run "npm run generate": ${stale.join(', ')}`)
  process.exitCode = 1
}
