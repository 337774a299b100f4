// Turns the examples of doc comments and guides into code that checks itself.
import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'

/** Rewrites each `expression // => value` and `expression // throws Error` as a call of `check`. */
export const withChecks = code => {
  const file = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest)
  const statements = file.statements.map(statement => {
    const source = statement.getText(file)
    const [, value, error] =
      code.slice(statement.end).match(/^\s*\/\/ (?:=> (.*)|throws (\w+))/) ?? []
    if (!value && !error) return source
    const expected = error ? `{ threw: '${error}' }` : value
    return `check(${JSON.stringify(source)}, () => (${source.replace(/^;|;$/g, '')}), ${expected})`
  })
  const count = statements.filter(statement => statement.startsWith('check(')).length
  if (count !== (code.match(/\/\/ (?:=>|throws) /g) ?? []).length)
    throw new Error(`A result is not checked in:\n${code}`)
  return statements.join(';\n')
}

/** The checked example of each public module, with its folder and name. */
export const docExamples = () =>
  readdirSync('src', { recursive: true }).flatMap(path => {
    const [, folder, name] = path.match(/^(\w+)[\\/](?:\w+[\\/])?(\w+)\.ts$/) ?? []
    const example =
      name && readFileSync(`src/${path}`, 'utf8').match(/@example\n([^]*?)\*\/\nexport/)
    if (!example) return []
    // A line that opens with a bracket would otherwise continue the one before it.
    const code = example[1].replace(/^ \* ?/gm, '').replace(/^\[/gm, ';[')
    return [{ folder, name, code: withChecks(code) }]
  })
