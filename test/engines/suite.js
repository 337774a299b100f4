// The one conformance suite, as a script that defines `runSuite(library, fp)` in any engine.
import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { docExamples } from '../support/examples.js'
import { thinned } from '../support/text.js'
import { breakRows, INVARIANTS, normalizationRows } from '../support/unicode.js'
import { checker } from './checker.js'

const runTables = (p, { rows, invariants, breaks }, check) => {
  for (const [name, targets] of Object.entries(invariants)) {
    const holds = row =>
      row.every((source, column) => {
        const expected = row[targets[column]]
        return p[name](source) === expected && p.fromUnits(p[name](p.toUnits(source))) === expected
      })
    check(`NormalizationTest, ${name}`, () => rows.filter(row => !holds(row)).slice(0, 3), [])
    const column = index => rows.map(row => row[index]).join(' ')
    check(
      `NormalizationTest as one text, ${name}`,
      () => p[name](column(0)) === column(targets[0]),
      true,
    )
  }
  for (const [name, segmented] of Object.entries(breaks)) {
    for (const kind of [String, p.toUnits]) {
      check(
        name,
        () => segmented.map(row => Array.from(p[name](kind(row.join(''))), p.fromUnits)),
        segmented,
      )
    }
  }

  // Long input takes the host's fast paths, which differ from engine to engine.
  const long = `\uFEFF${rows.slice(0, 3000).join()}`
  check('long text through Base64', () => p.textFromBase64(p.toBase64(long)) === long, true)
  check(
    'long lone surrogates',
    () => p.fromUnits(p.toUnits(`${long}\uD800`)) === `${long}\uD800`,
    true,
  )
}

const data = {
  rows: thinned(normalizationRows()),
  invariants: INVARIANTS,
  breaks: {
    graphemes: breakRows('Grapheme'),
    wordSegments: breakRows('Word'),
    sentences: breakRows('Sentence'),
    lineSegments: breakRows('Line'),
  },
}

const examples = docExamples()
const scope = (names, from, isFp) =>
  `{ const { ${Object.keys(names)} } = ${from}
  ${examples
    .filter(({ folder }) => (folder === 'fp') === isFp)
    .map(({ code }) => `{ ${code} }`)
    .join('\n')} }`

export const suiteScript = `globalThis.runSuite = (library, fp) => {
  const report = { checks: 0, failures: [] }
  const check = (${checker})(report)
  ;(${runTables})(library, JSON.parse(${JSON.stringify(JSON.stringify(data))}), check)
  ${scope(ponystring, 'library', false)}
  ${scope({ ...ponystring, ...fp }, '{ ...library, ...fp }', true)}
  return JSON.stringify(report)
}`

/** The report of a run in which every check was reached, and passed. */
export const passed = {
  checks: 18 + examples.reduce((count, { code }) => count + code.match(/^check\(/gm).length, 0),
  failures: [],
}
