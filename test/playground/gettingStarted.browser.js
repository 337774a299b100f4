import { expect, test } from 'vitest'
import { browse } from '../engines/browse.js'
import { guideExamples } from '../support/examples.js'

const { source } = guideExamples('html').find(({ page }) => page === 'docs/getting-started.md')
const { open } = await browse({
  '/start.html': source.replace('<meta', '<link rel="icon" href="data:,">$&'),
})

test('the page in the getting-started guide works, with one request for the library', async () => {
  // Its scripts are inline, which the server's policy forbids.
  const { page, errors, requests } = await open('/start.html', { bypassCSP: true })
  expect(await page.textContent('output')).toBe('creme-brulee')
  await page.getByLabel('Title').fill('Phở bò')
  expect(await page.textContent('output')).toBe('pho-bo')
  expect(requests).toEqual(['/start.html', '/dist/cdn/lite/slugify.js'])
  expect(errors).toEqual([])
})
