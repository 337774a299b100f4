// Runs a classic script on each of the other engines, which `npm run test:engines` installs.
import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { NODES } from './nodes.mjs'

const require = createRequire(import.meta.url)
export const installed = path => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url))

/** npm installs only the package of this platform into such a scope. */
const binary = (scope, path) => installed(`${scope}/${readdirSync(installed(scope))[0]}/${path}`)

/** As React Native compiles an app and its dependencies. */
const forHermes = code =>
  require('@babel/core').transformSync(code, {
    filename: 'app.js',
    sourceType: 'script',
    configFile: false,
    presets: [[require('@react-native/babel-preset'), { enableBabelRuntime: false, dev: false }]],
  }).code

const hermesFolder = { darwin: 'osx-bin', win32: 'win64-bin' }[process.platform] ?? 'linux64-bin'

export const engines = {
  ...Object.fromEntries(
    NODES.map(({ version, command }) => [`Node ${version}`, { command: [command] }]),
  ),
  Bun: { command: [binary('@oven', 'bin/bun')] },
  Deno: { command: [binary('@deno', 'deno'), 'run', '--no-config'] },
  JavaScriptCore: { command: ['jsc'] },
  SpiderMonkey: { command: ['js102'] },
  GJS: { command: ['gjs'] },
  Hermes: {
    command: [installed(`hermes-engine-cli/${hermesFolder}/hermes`), '-w'],
    compile: forHermes,
  },
}

/** Runs a script that calls `report` once, and gives the value that it passed. */
export const runOn = async (engine, script) => {
  const { command, compile = code => code } = engines[engine]
  const folder = mkdtempSync(join(tmpdir(), 'ponystring-'))
  const file = join(folder, 'script.js')
  const report = `globalThis.report = value => {
    const json = JSON.stringify(value).replace(/[^ -~]/g, unit => '\\\\u' + (0x10000 + unit.charCodeAt(0)).toString(16).slice(1))
    if (typeof print === 'function') print(json)
    else console.log(json)
  }`
  writeFileSync(file, compile(`${report};\n${script}`))
  try {
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
    const { stdout } = await promisify(execFile)(command[0], [...command.slice(1), file], {
      env,
      maxBuffer: 2 ** 30,
    })
    return JSON.parse(stdout)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
