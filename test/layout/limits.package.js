import { expect, test } from 'vitest'
import { isolated, megabytesKeptBy } from '../support/isolated.js'

test.each([
  'a',
  ' ',
  '\t',
  '( ',
  ' .a',
  ' .',
  '!',
  'a-',
  '한',
  '\u0301',
  '\x1B]8;',
  '\x1B[1;',
  '\x1B\x1BPtmux;',
  '\x9D',
  '\x1Bk',
  '\x1B[?25h.',
  '\x1B[1;4;38;5;200ma ',
  '\x1B[1ma\n',
  '\x1B[7m \x1B[27m ',
  '\x1B[7m \x1B[27ma',
  '\x1B[7m\x1B[4m',
  '1,',
  '🇩🇪',
  '\u1B13',
  '“ ',
])('a long run of %j stays linear', async piece => {
  const growth = await isolated(
    (p, run) => {
      const text = `a${run.repeat(200_000)}é`
      const results = [
        p.wrap(40),
        p.wrap(Infinity, { breakAt: 'standard' }),
        p.wrap(40, { breakAt: 'anywhere' }),
        p.wrap(40, { breakAt: 'anywhere', trim: true }),
        p.truncateWidth(9, { position: 'middle' }),
      ].map(layOut => layOut(text))
      const pieces = [p.splitToFit(40)(text), p.splitToFit(150_000, { unit: 'byte' })(text)]
      results.push(...pieces.map(some => some.join('')))
      return Math.max(...results.map(result => result.length)) / text.length
    },
    { args: [piece] },
  )
  expect(growth).toBeLessThan(9)
})

test.each([
  ['link', '\x1B]8;;https://a.example/', 'a', '\x07'],
  ['colour', '\x1B[38;5;', '1', 'm'],
  ['underline', '\x1B[4', ':', 'm'],
])('a huge %s is not repeated on each line', async (_, ...parts) => {
  const growth = await isolated(
    (p, head, body, tail) => {
      const text = head + body.repeat(2e6) + tail + 'a b\n'.repeat(2e5)
      return p.wrap(1)(text).length / text.length
    },
    { args: parts },
  )
  expect(growth).toBeLessThan(2)
})

test('nothing keeps a part of the text alive', async () => {
  const kept = await megabytesKeptBy(p => {
    const layouts = [p.wrap(60), p.truncateWidth(60), p.sliceWidth(9, 60), p.expandTabs()]
    layouts.push(p.splitToFit(1e6), p.displayWidth, text => [...p.lineSegments(text)])
    const start = '\x1B]8;;https://a.example/\x07\x1B[38;2;100;100;100m\ta well-known-fact 한국어 '
    const text = start + 'a'.repeat(5e6)
    for (const layOut of layouts) layOut(text)
    return layouts
  })
  expect(kept).toBeLessThan(4)
})
