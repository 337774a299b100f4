// The public surface of the built package, as lines that can only ever be added to.
import ts from 'typescript'
import { folders, paths } from './entries.mjs'

export const SNAPSHOT = 'test/package/surface.txt'

const tidy = text =>
  text
    .replace(/\/\*\*[^]*?\*\/|import\("[^"]*"\)\./g, '')
    .replace(/\s+/g, ' ')
    .trim()

/** A declaration as lines: one for each member of an interface, since members may be added. */
const describe = node => {
  if (!ts.isInterfaceDeclaration(node)) return [tidy(node.getText())]
  const head = tidy(node.getText()).split(' {')[0]
  return node.members.map(member => `${head} { ${tidy(member.getText())} }`)
}

export const surface = () => {
  const files = [
    ['ponystring', 'index'],
    ...paths().map(name => [`ponystring/${name}`, `entry/${name}`]),
  ]
  const fileOf = module => `dist/esm/${module}.d.ts`
  const program = ts.createProgram(
    files.map(([, module]) => fileOf(module)),
    { module: ts.ModuleKind.NodeNext, types: [] },
  )
  const checker = program.getTypeChecker()
  const isFolder = path => folders().includes(path.split('/')[1])

  return files.flatMap(([path, module]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(module))))
      .flatMap(symbol => {
        const name = `${path} ${symbol.name}`
        if (!isFolder(path)) return [name]
        const { declarations } =
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
        return declarations
          .flatMap(describe)
          .map(line => `${name} = ${line.replace(/^export (declare )?/, '')}`)
      }),
  )
}
