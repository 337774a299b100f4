import fc from 'fast-check'
import { html } from 'ponystring'
import { afterAll, expect, test } from 'vitest'
import { launchChromium } from '../../scripts/chromium.mjs'
import { textOf } from '../../scripts/corpus.mjs'
import { serve } from '../../scripts/serve.mjs'
import { bareRealm } from '../support/realm.js'
import { textFrom } from '../support/text.js'
import { fill } from '../tag/template.js'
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
  policy: `try { new Function('') } catch (error) { document.title = JSON.stringify(error.name) }`,
}
const pages = Object.entries(modules).flatMap(([name, code]) => [
  [`/${name}.js`, code],
  [
    `/${name}.html`,
    `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/${name}.js"></script>`,
  ],
])

const server = await serve(0, { ...Object.fromEntries(pages), '/long.txt': 'e\u0301'.repeat(1e6) })
const browser = await launchChromium()
afterAll(() => browser.close().then(server.close))

const open = async (path, options) => {
  const page = await browser.newPage(options)
  const [errors, requests] = [[], []]
  page.on('pageerror', error => errors.push(error.message))
  page.on('console', message => message.type() === 'error' && errors.push(message.text()))
  page.on('request', request => requests.push(new URL(request.url()).pathname))
  await page.goto(server.origin + path, { timeout: 120_000 })
  return { page, errors, requests }
}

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

test('the playground works by keyboard', async () => {
  const { page, errors } = await open('/')
  const texts = selector => page.locator(selector).allTextContents()
  const typed = '<img src=x onerror=f()> U\u0308ber über'
  await page.locator('nav select').press('Tab')
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(typed)
  expect(await page.locator('img').count()).toBe(0)
  expect((await texts('.grapheme:nth-child(25) .points span')).join()).toBe(
    'U+0055,0055,55,U+0308,0308,CC 88',
  )
  expect(await texts('#forms mark')).toEqual(['Ü', 'u\u0308', 'Ü', 'u\u0308'])
  expect((await texts('#markup dd'))[0]).toContain('<p>&lt;img')

  expect(await texts('#slug')).toEqual(['img-src-x-onerror-f-uber-uber'])

  await page.locator('#needle').fill('uber')
  expect(await texts('#matches mark')).toEqual(['U\u0308ber', 'über'])
  for (const key of ['Tab', 'Tab', 'Space']) await page.keyboard.press(key)
  expect([await texts('#matches mark'), await texts('#matches')]).toEqual([['über'], [typed]])

  await page.locator('button', { hasText: 'Markup' }).press('Enter')
  expect((await texts('#markup dd'))[2]).toBe('<a href="about:invalid">')
  expect(errors).toEqual([])
})

test('a long text leaves the sections in reach, and the version can be switched', async () => {
  const { page, errors } = await open('/')
  await page.locator('#text').fill(textOf('khm'))
  expect((await page.locator('#needle').boundingBox()).y).toBeLessThan(600)
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(4000)

  await page.locator('#text').fill('ខ្មែរ')
  expect(await page.locator('.grapheme').count()).toBe(3)
  await page.locator('#version').selectOption('18')
  await expect.poll(() => page.locator('.grapheme').count()).toBe(2)
  expect(errors).toEqual([])
  await page.locator('nav a', { hasText: 'Docs' }).click()
  expect(await page.textContent('body')).toContain('Every function')
})

test("every sample fits a phone's width", async () => {
  const { page } = await open('/', { viewport: { width: 320, height: 640 } })
  const widths = []
  for (const button of await page.locator('button').all()) {
    await button.click()
    widths.push(await page.evaluate(() => document.documentElement.scrollWidth))
  }
  expect(new Set(widths)).toEqual(new Set([320]))
})
