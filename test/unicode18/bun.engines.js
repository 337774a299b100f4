// Bun's natives have Unicode 18, and so are the oracle.
import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runOn } from '../engines/run.mjs'
import { awkwardText } from '../normalize/alphabet.js'
import { scriptOf } from '../support/scripts.js'
import { textFrom } from '../support/text.js'

const compare = (p, samples) => {
  const segmenter = new Intl.Segmenter()
  const natives = {
    nfc: text => text.normalize('NFC'),
    nfd: text => text.normalize('NFD'),
    nfkc: text => text.normalize('NFKC'),
    nfkd: text => text.normalize('NFKD'),
    toLowerCase: text => text.toLowerCase(),
    toUpperCase: text => text.toUpperCase(),
    graphemes: text => Array.from(segmenter.segment(text), ({ segment }) => segment).join('|'),
  }
  const everyPoint = []
  for (let first = 0; first < 0x110000; first += 64) {
    const chars = Array.from({ length: 64 }, (_, offset) => String.fromCodePoint(first + offset))
    if (first < 0x20000 || first >> 12 === 0x2f || first >> 12 === 0xe0)
      everyPoint.push(chars.map(char => `a\u0301${char}\u0316 क\u094D${char}क`).join(' '))
  }
  const textOf = result =>
    typeof result === 'string' || p.isUnits(result)
      ? p.fromUnits(result)
      : Array.from(result, p.fromUnits).join('|')
  const failures = Object.entries(natives).flatMap(([name, native]) =>
    [...samples, ...everyPoint]
      .filter(text =>
        [text, p.toUnits(text)].some(given => textOf(p[name](given)) !== native(text)),
      )
      .slice(0, 2)
      .map(text => [name, text.slice(0, 30)]),
  )
  return { unicode: process.versions.unicode, failures }
}

test('normalization, case and graphemes agree with Bun', async () => {
  const groups = [
    '\u{113C2}\u{113C5}\u{113C7}\u{113C8}\u{113B8}\u{113C9}\u{1138B}\u{11382}\u0301',
    '\u{1611E}\u{1611F}\u{16121}\u{16126}\u{16129}\u{16D63}\u{16D67}\u{16D68}\u{16D69}\u{105D2}\u0307\u0316',
    'កក\u17D2\u17C2က\u1039\u103Aक\u094D\u093C\u1CF5\u200C\u200D😀\n',
  ]
  const samples = fc.sample(
    fc.oneof(awkwardText, ...groups.map(group => textFrom([...group], 8))),
    { seed: 151, numRuns: 10_000 },
  )
  const library = scriptOf('dist/ponystring.unicode18.min.js', 'ponystring')
  expect(
    await runOn('Bun', `${library};report((${compare})(ponystring, ${JSON.stringify(samples)}))`),
  ).toEqual({ unicode: '18.0', failures: [] })
})

test('the committed classes of the new marks are those that Bun sorts by', () =>
  expect(() =>
    execFileSync(process.execPath, ['scripts/tables/newMarks.mjs', '--check']),
  ).not.toThrow())
