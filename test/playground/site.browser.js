import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { browse } from '../engines/browse.js'
import { pages } from '../support/examples.js'

const { open } = await browse()

const read = path => readFileSync(path, 'utf8')
const htmlIn = folder =>
  readdirSync(folder, { recursive: true })
    .filter(path => path.endsWith('.html'))
    .map(path => join(folder, path))

test('every link stays in the folder, and leads to a page and a place that exist', () => {
  const isBroken = (page, link) => {
    const [path, anchor] = link.split('#')
    const target = path ? join(page, '..', path.replace(/\/$/, '/index.html')) : page
    if (!target.startsWith('site') || target.endsWith('.md') || !existsSync(target)) return true
    return anchor && !read(target).includes(`id="${anchor}"`)
  }
  const broken = htmlIn('site').flatMap(page =>
    [...read(page).matchAll(/<(?:a|link|script)\b[^>]* (?:href|src)="(?!\w+:)([^"]*)"/g)]
      .filter(([, link]) => isBroken(page, link))
      .map(([, link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
  expect(htmlIn('site').length).toBeGreaterThan(250)
})

test('the playground and the docs link to each other', async () => {
  const { page, errors } = await open('/site/docs/playground/')
  await page.getByRole('link', { name: 'Docs' }).click()
  await page.locator('.site-menu').getByRole('link', { name: 'Every function' }).click()
  await page.getByRole('link', { name: 'trim', exact: true }).click()
  await page.waitForURL(/transform\.trim\.html$/)
  await page.locator('header').getByRole('link', { name: 'Playground' }).click()
  await page.waitForURL(/playground/)
  await page.locator('#text').fill('Été')
  await expect.poll(() => page.textContent('#slug')).toBe('ete')
  expect(errors).toEqual([])
})

test('every guide is in the menu', async () => {
  const { page } = await open('/site/')
  const links = page.locator('.site-menu a[href*="documents/"]')
  await links.first().waitFor()
  const titles = pages
    .filter(path => path !== 'README.md')
    .map(path => read(path).match(/^# (.*)/)[1])
  expect((await links.allTextContents()).sort()).toEqual([...titles, 'Reference'].sort())
})

test.each([
  ['a name', 'trim', 'transform.trim'],
  ['a task', 'remove accents', 'normalize.stripAccents'],
  ['a word of a guide', 'dependency', 'fp-ts'],
])('the search finds %s', async (_, query, expected) => {
  const { page, errors } = await open('/site/')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByPlaceholder('Search the docs').fill(query)
  await page.locator('#tsd-search-results').getByText(expected, { exact: true }).click()
  await page.waitForURL(url => url.pathname.endsWith(`/${expected}.html`))
  expect(errors).toEqual([])
})

test("the guides and the reference fit a phone's width", async () => {
  const { page } = await open('/site/', { viewport: { width: 320, height: 640 } })
  const tooWide = []
  const some = ['index', 'modules/encoding', 'functions/encoding.decodeAttributeEntities']
  for (const path of [...htmlIn('site/documents'), ...some.map(name => `site/${name}.html`)]) {
    await page.goto(new URL(`/${path}`, page.url()).href)
    await page.locator('h1').first().waitFor()
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > 320) tooWide.push(path)
  }
  expect(tooWide).toEqual([])
})
