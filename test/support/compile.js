import { resolve } from 'node:path'
import ts from 'typescript'

/** The compiler's complaints about some modules, given as a record of names and code. */
export const typeErrorsIn = (modules, extraOptions = {}) => {
  const files = new Map(
    Object.entries(modules).map(([name, code]) => [
      resolve(`test/${name}.ts`).replaceAll('\\', '/'),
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
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host))
    .map(({ file, start, messageText }) => {
      const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
    })
}
