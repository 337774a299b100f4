import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { ts as latest } from '../../scripts/build/modules.mjs'

/** Compiles some modules, given as a record of names and code. They can import every test's peers. */
export const compile = (modules, extraOptions = {}, ts = latest) => {
  const files = new Map(
    Object.entries(modules).map(([name, code]) => [
      resolve(`test/libraries/${name}.ts`).replaceAll('\\', '/'),
      code,
    ]),
  )
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    ...extraOptions,
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = path => files.get(path) ?? readFile(path)
  const program = ts.createProgram([...files.keys()], options, host)
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
  })
  const sources = [...files.keys()].map(path => program.getSourceFile(path))
  return { errors, sources, program, checker: program.getTypeChecker() }
}

/** The compiler's complaints about some modules. */
export const typeErrorsIn = (modules, options) => compile(modules, options).errors

/** The compiler's complaints, and each variable, parameter or property whose type has `any` in it. */
export const typeFaultsIn = (modules, ts = latest) => {
  const { errors, sources, checker } = compile(modules, {}, ts)
  const visit = node => {
    if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyAssignment(node)) {
      const type = checker.getTypeAtLocation(node.name)
      const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
      if (/\bany\b/.test(text)) errors.push(`${node.name.getText()}: ${text}`)
    }
    ts.forEachChild(node, visit)
  }
  sources.forEach(visit)
  return errors
}

/** The program that is written for fp-ts/string, with this path in that place. */
export const dropInWith = path =>
  readFileSync('test/package/dropIn.fixture.ts', 'utf8').replace('fp-ts/lib/string.js', path)

export const DROP_INS = ['fp-ts/lib/string.js', 'ponystring/fp/string']
