import ts from 'typescript'

/** The paths that a module imports or re-exports from, each with its place in the code. */
export const importsOf = code =>
  ts.preProcessFile(code).importedFiles.map(({ fileName, pos }) => ({
    path: fileName,
    start: pos + 1,
    end: pos + 1 + fileName.length,
  }))
