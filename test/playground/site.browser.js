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
  await page.locator('#slug', { hasText: /^ete$/ }).waitFor()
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

test("at 1280 pixels, the README's examples are in full view", async () => {
  const { page } = await open('/site/', { viewport: { width: 1280, height: 800 } })
  const hidden = await page.$$eval('pre', all => all.map(pre => pre.scrollWidth - pre.clientWidth))
  expect(new Set(hidden)).toEqual(new Set([0]))
})

test.each([
  [320, 640],
  [844, 390],
])('the guides and the reference fit a phone of %i by %i pixels', async (width, height) => {
  const { page } = await open('/site/', { viewport: { width, height } })
  const tooWide = []
  const some = ['index', 'modules/encoding', 'functions/encoding.decodeAttributeEntities']
  for (const path of [...htmlIn('site/documents'), ...some.map(name => `site/${name}.html`)]) {
    await page.goto(new URL(`/${path}`, page.url()).href)
    await page.locator('h1').first().waitFor()
    const isCut = await page.$$eval('html, table, pre', all =>
      all.some(each => each.scrollWidth > each.clientWidth),
    )
    if (isCut) tooWide.push(path)
  }
  expect(tooWide).toEqual([])
})

test('at 390 pixels, no background sticks out of a block of code', async () => {
  const { page } = await open('/site/', { viewport: { width: 390, height: 844 } })
  const sticksOut = await page.$$eval('pre *', all =>
    all
      .filter(each => getComputedStyle(each).backgroundColor !== 'rgba(0, 0, 0, 0)')
      .filter(
        each =>
          each.getBoundingClientRect().right > each.closest('pre').getBoundingClientRect().right,
      )
      .map(each => each.textContent),
  )
  expect(sticksOut).toEqual([])
})

test("a function's page has its import, size, example, rules and signature, in that order", async () => {
  const { page } = await open('/site/functions/search.rankByQuery.html')
  expect(await page.innerText('.col-content')).toMatch(
    /import \{ rankByQuery \} from 'ponystring'[^]*\d KB[^]*\d KB[^]*\/\/ => [^]*fewer typos[^]*function rankByQuery/,
  )
  await page.locator('.col-content').getByRole('link', { name: 'matchesQuery' }).click()
  await page.waitForURL(/search\.matchesQuery\.html$/)
})

test.each([
  ['/site', '/site/'],
  ['/docs/playground', '/docs/playground/'],
  ['/site/docs/playground?from=mail#shapes', '/site/docs/playground/?from=mail#shapes'],
])('%s, without its last slash, leads to %s', async (path, wanted) => {
  const { page, errors } = await open(path)
  expect(page.url()).toBe(new URL(wanted, page.url()).href)
  expect(await page.textContent('h1')).toContain('ponystring')
  expect(errors).toEqual([])
})

test('a path that is no page and no folder with a page is not found', async () => {
  const { page } = await open('/site/')
  for (const path of ['/site/nothing', '/site/assets', '/package.json'])
    expect((await page.request.get(new URL(path, page.url()).href)).status()).toBe(404)
})
