import fc from 'fast-check'
import { html } from 'ponystring'
import { expect, test } from 'vitest'
import { bareRealm } from '../support/realm.js'
import { textFrom } from '../support/text.js'
import { fill } from '../tag/template.js'
import { browse } from './browse.js'
import { hostResults } from './hostPaths.js'
import { passed, suiteScript } from './suite.js'

// Code that the test driver evaluates is exempt from the policy, so this is all served as files.
const modules = {
  suite: `import * as library from '/dist/ponystring.min.js'
    import * as fp from '/dist/esm/entry/fp.js'
    ${suiteScript}
    document.title = runSuite(library, fp)`,
  host: `import * as library from '/dist/ponystring.min.js'
    document.body.textContent = JSON.stringify((${hostResults})(library))`,
  stream: `import { decodeChunks, normalizeChunks } from '/dist/ponystring.min.js'
    const results = []
    for (const isIterable of [true, false]) {
      if (!isIterable) delete ReadableStream.prototype[Symbol.asyncIterator]
      const [whole, left] = await Promise.all([fetch('/long.txt'), fetch('/long.txt')])
      let text = ''
      for await (const chunk of normalizeChunks()(decodeChunks()(whole.body))) text += chunk
      for await (const chunk of decodeChunks('utf-8')(left.body)) break
      const isReleased = !left.body.locked && (await left.body.getReader().read()).done
      results.push(text === 'é'.repeat(1e6), isReleased)
    }
    document.title = JSON.stringify(results)`,
  single: `import { nfd } from '/dist/esm/entry/nfd.js'
    document.title = JSON.stringify(nfd('é'))`,
  cdn: `import nfc from '/dist/cdn/nfc.js'
    document.title = JSON.stringify(nfc('e\\u0301'))`,
  mapped: `import { attributes } from 'ponystring/attributes.js'
    import { html } from 'ponystring/html.js'
    import { sql } from 'ponystring/sql.js'
    import { sqlId } from 'ponystring/sqlId.js'
    import { unsafeHtml } from 'ponystring/tag.js'
    document.title = JSON.stringify([
      html\`<p \${attributes({ title: '"' })}>\${unsafeHtml('<br>')}\${'<'}</p>\`,
      sql\`SELECT \${sqlId('a')}, \${1}\`.text,
    ])`,
  policy: `try { new Function('') } catch (error) { document.title = JSON.stringify(error.name) }`,
}
const pages = Object.entries(modules).flatMap(([name, code]) => [
  [`/${name}.js`, code],
  [
    `/${name}.html`,
    `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/${name}.js"></script>`,
  ],
])

const IMPORT_MAP = '{ "imports": { "ponystring/": "/dist/cdn/" } }'
const mapped = `<!doctype html><link rel="icon" href="data:,">
  <script type="importmap">${IMPORT_MAP}</script><script type="module" src="/mapped.js"></script>`

const { browser, open } = await browse({
  ...Object.fromEntries(pages),
  '/mapped.html': mapped,
  '/long.txt': 'e\u0301'.repeat(1e6),
})

const resultOf = async ({ page, errors }) =>
  errors.length > 0 ? errors : JSON.parse(await page.title())

test('the policy forbids eval', async () =>
  expect(JSON.parse(await (await open('/policy.html')).page.title())).toBe('EvalError'))

test('the conformance suite passes on the CDN file', async () =>
  expect(await resultOf(await open('/suite.html'))).toEqual(passed))

test("the host's fast paths agree with the portable ones", async () => {
  const { page } = await open('/host.html')
  expect(JSON.parse(await page.textContent('body'))).toEqual({
    ...bareRealm().run(`(${hostResults})(ponystring)`),
  })
})

test('no value in a style loads anything, or reaches another declaration', async () => {
  const pieces = [
    ...'();:,/*\\"\'{}[]!&# \n',
    'url',
    'u',
    'rl',
    'url(',
    'var(--a',
    'image-set(',
    'calc(',
    'red',
    '0',
    '/x.png',
    'top:0',
    '75 ',
  ]
  const sources = [
    '§',
    '§§',
    'u§(/x.png)',
    '§(§)',
    'calc(1px /§)',
    "url('data:image/png,§')",
    '/* § */ red',
  ]
  const samples = fc.sample(
    fc.tuple(fc.constantFrom(...sources), textFrom(pieces, 4), textFrom(pieces, 4)),
    { seed: 151, numRuns: 20_000 },
  )
  const accepted = samples.flatMap(([source, ...values]) => {
    try {
      return [
        String(
          fill(html, `<p style="--a: ${source}; background: var(--a); left: 1px">`, ...values),
        ),
      ]
    } catch {
      return []
    }
  })
  const page = await browser.newPage({ offline: true })
  const judge = () =>
    page
      .locator('p')
      .evaluateAll(all =>
        all
          .filter(
            p =>
              p.style.top ||
              !p.style.left ||
              /url\("(?!data:)/.test(getComputedStyle(p).backgroundImage),
          )
          .map(p => p.outerHTML),
      )
  // The last one shows that the judge can object.
  await page.setContent(`${accepted.join('')}<p style="top: 0">`)
  expect(await judge()).toEqual(['<p style="top: 0"></p>'])
  expect(accepted.length).toBeGreaterThan(2000)
})

test('the body of a fetch is read and released, also without async iteration', async () => {
  const opened = await open('/stream.html')
  await expect.poll(() => opened.page.title(), { timeout: 60_000 }).not.toBe('')
  expect(await resultOf(opened)).toEqual([true, true, true, true])
})

test('a function loads by URL, with only its own tables', async () => {
  const opened = await open('/single.html')
  expect(await resultOf(opened)).toBe('e\u0301')
  expect(opened.requests.flatMap(path => path.match(/tables\/(\w+)/)?.[1] ?? []).sort()).toEqual([
    'canonical',
    'classRanks',
  ])
})

test('a function from dist/cdn/ is one request', async () => {
  const opened = await open('/cdn.html')
  expect(await resultOf(opened)).toBe('é')
  expect(opened.requests).toEqual(['/cdn.html', '/cdn.js', '/dist/cdn/nfc.js'])
})

test("files from dist/cdn/ load through an import map, and trust each other's fragments", async () =>
  // An import map is always inline, which the server's policy forbids.
  expect(await resultOf(await open('/mapped.html', { bypassCSP: true }))).toEqual([
    '<p title="&quot;"><br>&lt;</p>',
    'SELECT "a", $1',
  ]))
