import { readdirSync, readFileSync } from 'node:fs'
import { Linter } from 'eslint'
import { expect, test } from 'vitest'

test('every shipped file is ES2018', () => {
  const errorsIn = code => new Linter().verify(code, { languageOptions: { ecmaVersion: 2018 } })
  expect(errorsIn('a?.b')).toHaveLength(1)
  const files = readdirSync('dist', { recursive: true }).filter(path => path.endsWith('.js'))
  expect(files.length).toBeGreaterThan(500)
  expect(files.filter(path => errorsIn(readFileSync(`dist/${path}`, 'utf8')).length > 0)).toEqual(
    [],
  )
})
