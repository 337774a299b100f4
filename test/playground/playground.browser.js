import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { browse } from '../engines/browse.js'

const { open } = await browse()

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
  await page.keyboard.type(' srcx ')
  expect(await texts('#ranges')).toEqual([expect.stringContaining('does not match')])
  await page.locator('#needle').fill('uber im')
  expect(await texts('#matches mark')).toEqual(['im', 'U\u0308ber', 'über'])
  expect(await texts('#matches')).toEqual([typed])
  expect(await texts('#ranges')).toEqual(['The text matches, with 3 hits.'])
  await page.locator('#needle').fill('ueber')
  expect(await texts('#matches mark')).toEqual([])
  await page.locator('#locale').selectOption('de')
  expect(await texts('#matches mark')).toEqual(['U\u0308ber', 'über'])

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
})

test.each(['15.1', 'lite'])('with %s, places are ranked as one types', async edition => {
  const { page, errors, requests } = await open('/')
  await page.locator('#version').selectOption(edition)
  await expect
    .poll(() => requests.includes('/dist/ponystring.lite.min.js'))
    .toBe(edition === 'lite')
  const namesFor = async query => {
    await page.locator('#place').fill(query)
    return page.locator('#places bdi:first-child').allTextContents()
  }
  expect(await namesFor('york')).toEqual(['York', 'New York'])
  expect(await namesFor('京')).toEqual(['Kyoto', 'Beijing', 'Nanjing', 'Tokyo'])
  expect(await namesFor('αθη')).toEqual(['Athens'])
  expect(await namesFor('newyork')).toEqual(['New York'])
  expect(await namesFor('poland lodz')).toEqual(['Łódź'])
  expect(await page.locator('#places mark').allTextContents()).toEqual(['Łódź', 'Poland'])
  expect(await namesFor('qqq')).toEqual([])
  expect(errors).toEqual([])
})

test('on a phone, no card of a character is cut off', async () => {
  const { page } = await open('/', { viewport: { width: 320, height: 640 } })
  await page.locator('#text').fill(textOf('vie').slice(0, 200))
  const [last, grid] = await Promise.all(
    [page.locator('.grapheme').last(), page.locator('#anatomy')].map(each => each.boundingBox()),
  )
  expect(last.y + last.height).toBeLessThanOrEqual(grid.y + grid.height)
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
