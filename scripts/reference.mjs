// Writes docs/reference/ from the doc comments. With --check, fails instead if it is not up to date.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Application } from 'typedoc'
import { folders } from './entries.mjs'

const REFERENCE = 'docs/reference'
const isCheck = process.argv.includes('--check')
const out = isCheck ? mkdtempSync(join(tmpdir(), 'ponystring-')) : REFERENCE

const app = await Application.bootstrapWithPlugins({
  entryPoints: folders().map(folder => `src/${folder}/index.ts`),
  plugin: ['typedoc-plugin-markdown'],
  name: 'Reference',
  out,
  readme: 'none',
  router: 'module',
  disableSources: true,
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  groupOrder: ['Functions', 'Variables', '*'],
  validation: { notExported: false },
  logLevel: 'Warn',
})
await app.generateOutputs(await app.convert())

if (isCheck) {
  const read = folder =>
    readdirSync(folder).map(file => file + readFileSync(join(folder, file), 'utf8'))
  const isCurrent = read(out).join() === read(REFERENCE).join()
  rmSync(out, { recursive: true })
  if (!isCurrent) console.error(`${REFERENCE} is out of date; run "npm run docs"`)
  process.exitCode = isCurrent ? 0 : 1
}
