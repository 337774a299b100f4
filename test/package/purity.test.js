import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

const probe = `
  const typed = Object.getPrototypeOf(Uint16Array)
  const classes = [String, Array, Object, RegExp, Function, Symbol, Number, Uint16Array, typed]
  const snapshot = () =>
    [globalThis, Math, JSON, ...classes, ...classes.map(type => type.prototype)].flatMap(object =>
      Reflect.ownKeys(object).flatMap(key => [key, Object.getOwnPropertyDescriptor(object, key).value]),
    )
  // The first one loads the globals that Node defines lazily.
  snapshot()
  let arrays = 0
  for (const name of ['Uint8Array', 'Uint16Array', 'Int32Array']) {
    globalThis[name] = new Proxy(globalThis[name], {
      construct: (type, args) => (arrays++, new type(...args)),
    })
  }
  const before = snapshot()
  const library = await import('ponystring')
  const atImport = arrays
  library.nfkc('e\\u0301'.repeat(100))
  const after = snapshot()
  const isSame = before.length === after.length && before.every((item, i) => Object.is(item, after[i]))
  console.log(JSON.stringify({ isSame, atImport, unpacksLater: arrays > atImport }))
`

test('importing unpacks nothing, and globals and prototypes stay the same', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', probe])
  expect(JSON.parse(output)).toEqual({ isSame: true, atImport: 0, unpacksLater: true })
})
