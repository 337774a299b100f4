// The built package, as the oldest and the newest Node find it in a project and load it.
import { execFileSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { NODES } from './nodes.mjs'
import { passed, suiteScript } from './suite.js'

const project = mkdtempSync(join(tmpdir(), 'ponystring-'))
mkdirSync(join(project, 'node_modules'))
symlinkSync(resolve('.'), join(project, 'node_modules/ponystring'), 'junction')
afterAll(() => rmSync(project, { recursive: true }))

const PATHS = readdirSync('dist/node/entry', { recursive: true })
  .filter(file => file.endsWith('.js'))
  .map(file => `ponystring/${file.slice(0, -'.js'.length)}`)

const SYSTEMS = [
  { system: 'import', file: 'app.mjs', load: (name, path) => `import * as ${name} from '${path}'` },
  {
    system: 'require',
    file: 'app.cjs',
    load: (name, path) => `const ${name} = require('${path}')`,
  },
]

/** Runs a program that has the modules of `paths` in the array `modules`, and gives the JSON that it prints. */
const runOn = (command, { file, load }, paths, code) => {
  const names = paths.map((_, index) => `module${index}`)
  const imports = paths.map((path, index) => load(names[index], path))
  writeFileSync(join(project, file), [...imports, `const modules = [${names}]`, code].join(';\n'))
  return JSON.parse(execFileSync(command, [file], { cwd: project }))
}

describe.each(NODES)('Node $version', ({ version, command }) => {
  test('is the version that runs', () =>
    expect(execFileSync(command, ['--version'], { encoding: 'utf8' }).trim()).toBe(`v${version}`))

  describe.each(SYSTEMS)('by $system', system => {
    const run = (paths, code) => runOn(command, system, paths, code)

    test('passes the conformance suite', () => {
      const code = `${suiteScript};console.log(runSuite(...modules))`
      expect(run(['ponystring', 'ponystring/fp'], code)).toEqual(passed)
    })

    test('finds the same exports at every import path', () => {
      const code = 'console.log(JSON.stringify(modules.map(each => Object.keys(each).sort())))'
      const exports = run(PATHS, code)
      expect(exports[PATHS.indexOf('ponystring/lite/nfc')]).toContain('nfc')
      expect(exports).toEqual(runOn(process.execPath, system, PATHS, code))
    })

    test.each(['lite', 'unicode18'])('runs the edition %s', edition => {
      const code = `const [{ rankByQuery, slugify, truncate }] = modules
        console.log(JSON.stringify([
          slugify('Łódź: Été 2020'),
          truncate(4)('👩🏽‍🚀 to Mars'),
          rankByQuery('cafe')(['Iced café', 'Tea', 'Café']),
        ]))`
      expect(run([`ponystring/${edition}`], code)).toEqual([
        'lodz-ete-2020',
        '👩🏽‍🚀 t…',
        ['Café', 'Iced café'],
      ])
    })
  })
})

test("the guide's recipe for iterator helpers works on the newest Node", () => {
  const [recipe] = readFileSync('docs/calling.md', 'utf8').match(/Iterator\.from[^`]*/)
  const code = `const [{ words }] = modules, text = 'Tea, cake and jam'
    console.log(JSON.stringify(${recipe}.toArray()))`
  expect(runOn(NODES.at(-1).command, SYSTEMS[0], ['ponystring'], code)).toEqual(['Tea', 'cake'])
})
