// Type-checks each edition with its variants in place of the modules beside them. `tsc` alone would
// check a variant, but not the code that calls it.
import { resolve } from 'node:path'
import { EDITIONS, moduleIn } from './editions.mjs'
import { ts } from './modules.mjs'

const root = resolve(process.argv[2] ?? 'src')
const { compilerOptions } = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config
const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, rootDir: root }, '.')

const faultsOf = edition => {
  const host = ts.createCompilerHost(options)
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const module = resolve(importer, '..', text.replace(/\.js$/, '.ts'))
      return { resolvedModule: { resolvedFileName: moduleIn(edition, module), extension: '.ts' } }
    })
  const program = ts.createProgram([`${root}/index.ts`, `${root}/fp/index.ts`], options, host)
  return ts
    .getPreEmitDiagnostics(program)
    .map(diagnostic => `In ${edition}: ${ts.formatDiagnostic(diagnostic, host)}`)
}

const faults = Object.keys(EDITIONS).flatMap(faultsOf)
if (faults.length > 0) {
  console.error(faults.join(''))
  process.exitCode = 1
}
