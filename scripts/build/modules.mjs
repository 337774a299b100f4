// Reads what a module imports, exports and keeps, with TypeScript's parser.
import { createRequire } from 'node:module'

// With `import`, Node would first scan the compiler's 9 MB for the names of its exports.
export const ts = createRequire(import.meta.url)('typescript')

export const statementsOf = code =>
  ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true).statements

/** The paths that a module imports or re-exports from, each with its place in the code. */
export const importsOf = code =>
  ts.preProcessFile(code).importedFiles.map(({ fileName, pos }) => ({
    path: fileName,
    start: pos + 1,
    end: pos + 1 + fileName.length,
  }))

/** What an index re-exports, and from which `path`. An `export *` has no `name`. */
export const reexportsOf = code =>
  statementsOf(code).flatMap(statement => {
    if (!ts.isExportDeclaration(statement) || !statement.moduleSpecifier)
      throw new Error(`An index may only re-export, but one has: ${statement.getText()}`)
    const path = statement.moduleSpecifier.text
    if (!statement.exportClause) return { path }
    return statement.exportClause.elements.map(({ name, propertyName = name, isTypeOnly }) => ({
      path,
      name: name.text,
      local: propertyName.text,
      isType: isTypeOnly || statement.isTypeOnly,
    }))
  })

const isPlainValue = value =>
  ts.isArrowFunction(value) ||
  ts.isFunctionExpression(value) ||
  ts.isStringLiteralLike(value) ||
  ts.isNumericLiteral(value) ||
  ts.isRegularExpressionLiteral(value)

const isStateless = statement =>
  ts.isImportDeclaration(statement) ||
  ts.isExportDeclaration(statement) ||
  ts.isFunctionDeclaration(statement) ||
  (ts.isVariableStatement(statement) &&
    statement.declarationList.flags & ts.NodeFlags.Const &&
    statement.declarationList.declarations.every(({ initializer }) => isPlainValue(initializer)))

/** Whether a compiled module has anything at its top level but functions and primitive or RegExp literals. */
export const canHoldState = code => !statementsOf(code).every(isStateless)
