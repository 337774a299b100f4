import { expect, test } from 'vitest'
import { browse } from '../engines/browse.js'
import { buildNext, startNext } from './nextApp.js'

const { open } = await browse()

/** Types until React has taken the page over, and the list answers. */
const expectList = (page, query, items) =>
  expect
    .poll(
      async () => {
        await page.locator('input').clear()
        await page.locator('input').pressSequentially(query)
        return page.locator('li').allTextContents()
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
