import { execFileSync } from 'node:child_process'
import * as root from 'ponystring'
import * as fp from 'ponystring/fp'
import * as S from 'ponystring/fp/string'
import { expect, test } from 'vitest'
import { sizeOf } from '../../scripts/build/bundle.mjs'
import { ts } from '../../scripts/build/modules.mjs'
import { compile, DROP_INS, dropInWith, typeFaultsIn } from '../support/compile.js'

const all = { ...root, ...fp }

test('it has the same functions as the root and fp, without those about views', () =>
  expect(
    Object.keys({ ...all, ...S })
      .filter(name => S[name] !== all[name])
      .sort(),
  ).toEqual('UnitsEq UnitsMonoid UnitsOrd UnitsShow fromUnits isUnits toUnits'.split(' ')))

test('a program for fp-ts/string compiles against both, and infers no any', () =>
  expect(typeFaultsIn({ ...DROP_INS.map(dropInWith) })).toEqual([]))

test('an inferred any would be noticed', () =>
  expect(typeFaultsIn({ loose: "export const list = [JSON.parse('1')]" })).toEqual(['list: any[]']))

test('that program gives the same results with both', () => {
  const [theirs, ours] = DROP_INS.map(path => {
    const code = ts.transpile(dropInWith(path), { module: 'esnext', target: 'es2022' })
    const script = `${code};console.log(JSON.stringify(results))`
    return JSON.parse(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: 'test' }),
    )
  })
  expect(ours).toEqual(theirs)
  expect(ours).toMatchObject({ shouted: 'STRASSE', initials: ['A.', 'Z.'] })
})

test("a hover shows a signature for strings alone, and the function's doc comment", () => {
  const { checker, sources } = compile({
    ...['ponystring/fp/string', 'ponystring', 'ponystring/fp'].map(
      path => `export * from '${path}'`,
    ),
  })
  const [ours, ...others] = sources.map(source =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map(exported => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
      return {
        name: exported.name,
        isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
        type: checker.typeToString(
          checker.getTypeOfSymbol(symbol),
          undefined,
          ts.TypeFormatFlags.NoTruncation,
        ),
        comment: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      }
    }),
  )
  const values = ours.filter(({ isValue }) => isValue)
  const original = name => others.flat().findLast(other => other.name === name)
  expect(values.map(({ name }) => name).sort()).toEqual(Object.keys(S).sort())
  expect(values.find(({ name }) => name === 'trim').type).toBe('(text: string) => string')
  expect(values.filter(({ type }) => /\b(?:TextLike|Like|Units|any)\b/.test(type))).toEqual([])
  expect(
    values.filter(({ name, comment }) => !comment || comment !== original(name).comment),
  ).toEqual([])
})

test.each(['trim', 'nfc', 'html'])('%s costs no more than from the root', async name =>
  expect(await sizeOf(name, 'ponystring/fp/string')).toBeLessThan(1.02 * (await sizeOf(name))),
)
