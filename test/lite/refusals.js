// What lite does on an engine that lacks something, as a script for any engine.
import * as root from 'ponystring'
import * as lite from 'ponystring/lite'
import { firstCallOf } from '../support/firstCalls.js'
import { liteScript, scriptOf } from '../support/scripts.js'

export const REFUSED =
  "Error: ponystring/lite: the engine lacks Unicode data; import from 'ponystring'"

const texts = [
  'Ünï-çode ΟΔΟΣ ﬁ ǆ 𐐀𐐨 e\u0301\u0323 한글 ½ \uD800',
  'plain ASCII',
  `a${'\u0301\u0316'.repeat(600)}`,
]

const calls = Object.keys(lite)
  .filter(name => lite[name] !== root[name] || name === 'trim')
  .map(name => [name, firstCallOf(name)])

/** For each function: 'same' if all results are the root's, or else the worst thing that it did. */
const outcomesOf = (root, lite, calls, texts) => {
  const attempt = (library, name, first, text) => {
    try {
      const run = first ? library[name](...first) : library[name]
      const result = run(/Chunks|rank/.test(name) ? [text] : text, texts[0])
      return JSON.stringify(typeof result === 'object' ? [result, Array.from(result)] : [result])
    } catch (error) {
      return String(error)
    }
  }
  const outcomes = {}
  for (const [name, first] of calls) {
    const differences = []
    for (const text of [...texts, ...texts.map(root.toUnits)]) {
      const result = attempt(lite, name, first, text)
      if (result !== attempt(root, name, first, text)) differences.push(result)
    }
    outcomes[name] = differences.find(each => !/lacks/.test(each)) || differences[0] || 'same'
  }
  return outcomes
}

export const outcomesScript = `(() => {
  ${scriptOf('dist/ponystring.min.js', 'root')};${liteScript};
  return (${outcomesOf})(root, ponystring, ${JSON.stringify(calls)}, ${JSON.stringify(texts)})
})()`
