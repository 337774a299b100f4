import { createContext, runInContext } from 'node:vm'
import * as ponystring from 'ponystring'
import { isLite } from './edition.js'
import { libraryScript } from './scripts.js'

/** A script that deletes what a ponyfill may not count on. A new realm has no Buffer or the like. */
const stripScript = `
  const es5 = 'constructor length charAt charCodeAt concat indexOf lastIndexOf match replace ' +
    'search slice split substring substr toLowerCase toUpperCase toString trim valueOf'
  for (const key of Reflect.ownKeys(String.prototype)) {
    if (!es5.split(' ').includes(key)) delete String.prototype[key]
  }
  delete String.raw
  delete String.fromCodePoint
  delete RegExp.escape
  delete RegExp.prototype[Symbol.matchAll]
  delete globalThis.Intl
`

/** Loads the library in a new realm without ES2015+ string methods, Intl, Buffer and their kin. */
export const bareRealm = () => {
  const context = createContext()
  // Lite needs the string methods. Where it stands in for the root, it gets them, as in a browser.
  if (!isLite) runInContext(`{${stripScript}}`, context)
  // Globals are slow to reach in a vm context, so the library gets the busy ones as parameters.
  const busy = 'Math, String, Reflect, Symbol, ArrayBuffer, Uint8Array, Uint16Array'
  runInContext(
    `globalThis.ponystring = ((${busy}) => {${libraryScript}; return ponystring})(${busy})`,
    context,
  )
  return { library: context.ponystring, run: code => runInContext(code, context) }
}

/** For `describe.each`: the fast paths in Node, and the portable ones. */
export const realms = [
  ['in Node', ponystring],
  ['in a bare realm', bareRealm().library],
]
