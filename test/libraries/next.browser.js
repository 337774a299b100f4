import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { browse } from '../engines/browse.js'
import { guideExamples } from '../support/examples.js'
import { aliasFor, ALL_ON_LITE, AS_IMPORTED, MIXED_IMPORTS, ROOT_BYTES } from './alias.js'
import { buildNext, startNext } from './nextApp.js'

const { open } = await browse()

/** Types until React has taken the page over, and the list answers. */
const expectList = (page, query, items, selector = 'li') =>
  expect
    .poll(
      async () => {
        await page.locator('input').clear()
        await page.locator('input').pressSequentially(query)
        return page.locator(selector).allTextContents()
      },
      { timeout: 30_000 },
    )
    .toEqual(items)

test('a server component and a search box on lite work in a production build', async () => {
  const { page, errors } = await open(await startNext(await buildNext('plain')))
  await expectList(page, 'cafe', ['Café crème', 'Iced café'])
  expect(await page.locator('li').first().getAttribute('id')).toBe('cafe-creme')
  expect(errors).toEqual([])
})

test('the search box of the getting-started guide forgives a typo, and marks its hits', async () => {
  const [{ source }] = guideExamples('jsx').filter(({ page }) => page === 'docs/getting-started.md')
  const cwd = await buildNext('guide', { files: { 'app/Search.jsx': source } })
  const { page, errors } = await open(await startNext(cwd))
  await expectList(page, 'cafe crmee', ['Café', 'crème'], 'mark')
  expect(await page.locator('p').allTextContents()).toEqual(['Café crème'])
  expect(errors).toEqual([])
})

const MIXED_PAGE = {
  ...MIXED_IMPORTS,
  'app/page.jsx': `import { results } from '../mixed.js'
    import { Button } from './Button.jsx'
    export default () => <><p>{results}</p><Button /></>`,
  'app/Button.jsx': `'use client'
    import { results } from '../mixed.js'
    export const Button = () => <button onClick={event => (event.target.value = results)} />`,
}

/** What the server and the browser make of the mixed imports, and the bytes of the page's scripts. */
const visit = async (name, config) => {
  const cwd = await buildNext(name, { ...config, files: MIXED_PAGE })
  const { page, errors, requests } = await open(await startNext(cwd))
  const inBrowser = () => page.click('button').then(() => page.getAttribute('button', 'value'))
  await expect.poll(inBrowser, { timeout: 30_000 }).toBeTruthy()
  expect(errors).toEqual([])
  const bytes = requests
    .filter(path => path.endsWith('.js'))
    .map(path => gzipSync(readFileSync(join(cwd, path.replace('_next', '.next')))).length)
    .reduce((sum, size) => sum + size)
  return { server: await page.textContent('p'), browser: await inBrowser(), bytes }
}

test("the guide's alias puts the browser's imports on lite, and leaves the server's", async () => {
  const mixed = await visit('mixed')
  const aliased = await visit('aliased', aliasFor('Next.js'))
  expect(mixed).toMatchObject({ server: AS_IMPORTED, browser: AS_IMPORTED })
  expect(aliased).toMatchObject({ server: AS_IMPORTED, browser: ALL_ON_LITE })
  expect(aliased.bytes).toBeLessThan(mixed.bytes - ROOT_BYTES)
})
