// Turns the examples of doc comments and guides into code that checks itself.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { checker } from '../engines/checker.js'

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

/** The example of each public module, with its folder and name. */
export const docExamples = () =>
  readdirSync('src', { recursive: true }).flatMap(path => {
    const [, folder, name] = path.match(/^(\w+)[\\/](?:\w+[\\/])?(\w+)\.ts$/) ?? []
    const example =
      name && readFileSync(`src/${path}`, 'utf8').match(/@example\n([^]*?)\*\/\nexport/)
    if (!example) return []
    // A line that opens with a bracket would otherwise continue the one before it.
    const source = example[1].replace(/^ \* ?/gm, '').replace(/^\[/gm, ';[')
    return [{ folder, name, source, code: withChecks(source) }]
  })

export const pages = [
  ...readdirSync('.').filter(file => file.endsWith('.md')),
  ...readdirSync('docs')
    .filter(file => file.endsWith('.md'))
    .map(file => `docs/${file}`),
]

/** Each block of the guides in this language, with its page. */
export const guideExamples = language =>
  pages.flatMap(page =>
    [
      ...readFileSync(page, 'utf8').matchAll(new RegExp(`^\`{3}${language}\\n([^]*?)^\`{3}`, 'gm')),
    ].map(([, source]) => ({ page, source })),
  )

/** Runs an example that imports what it needs, and gives the report of its checks. */
export const runExample = source => {
  const script = `const report = { checks: 0, failures: [] }
    const check = (${checker})(report);
    ${withChecks(source)};
    console.log(JSON.stringify(report))`
  const args = ['--input-type=module', '-e', script]
  return JSON.parse(execFileSync(process.execPath, args, { cwd: 'test' }))
}

export const brokenLinksOf = page =>
  [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]+)[#)]/g)]
    .map(([, path]) => join(page, '..', path))
    .filter(path => !existsSync(path))
