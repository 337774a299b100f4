import { expect, test } from 'vitest'
import { OF_FUNCTIONS, OF_ROWS } from '../../scripts/docs/search/otherNames.mjs'
import { browse } from '../engines/browse.js'
import { expectToStandOut } from './highlight.js'

const { open } = await browse()

const openSearch = async path => {
  const { page, errors } = await open(path)
  await page.getByRole('button', { name: 'Search' }).click()
  const hits = page.locator('#tsd-search-results li')
  const ask = question => page.getByPlaceholder('Search the docs').fill(question)
  // The script of the search may come after the page.
  await ask('trim')
  await hits.first().waitFor()
  return { page, errors, hits, ask }
}

const home = await openSearch('/site/')

/** The function or guide of each hit, as its file is named. */
const answersTo = async question => {
  await home.ask(question)
  const links = await home.hits.locator('a').evaluateAll(all => all.map(link => link.pathname))
  return links.map(path => path.split(/[/.]/).at(-2))
}

test.each([
  ['How do I make a URL slug?', 'slugify'],
  ['camelCase()', 'camelCase'],
  ['removing accents', 'stripAccents|deburr'],
  ['migration', 'Moving_from_other_libraries'],
  ['how to capitalize the first letter', 'capitalize|upperFirst'],
  ['How can I escape HTML?', 'escapeHtml'],
  ['convert a string to base64', 'toBase64'],
  ['truncate text with an ellipsis', 'truncate'],
  ['What is the length of a string with emojis?', 'graphemeLength'],
  ['case-insensitive comparison', 'equalsIgnoreCase'],
  ['prevent SQL injection', 'sql'],
  ['wrapping lines in the terminal', 'wrap'],
  ['check if a string is empty or whitespace', 'isBlank|isEmpty'],
  ['natural sorting of file names', 'compareNatural'],
  ['slugfy', 'slugify'],
  ['truncte', 'truncate'],
  ['levenshtien', 'editDistance'],
  ['_.kebabCase', 'kebabCase'],
  ['replace lodash', 'Moving_from_other_libraries'],
  ['strip ANSI colors', 'stripAnsi'],
  ['levenshtein distance', 'editDistance'],
  ['how do i use it from a CDN', 'Getting_started'],
  ['highlight search matches', 'highlight|highlightQuery'],
  ['decode html entities like &amp;', 'decodeEntities'],
  ['String.prototype.padStart', 'padStart'],
  ['from hex', 'fromHex'],
  ['pad', 'pad'],
  ['count characters', 'graphemeLength'],
  ['fuzzy search', 'rankByQuery|Normalizing_and_searching'],
  ['validate username', 'Names_and_uploads'],
  ['xss', 'html'],
  ['word wrap', 'wrap'],
  ['sanitize filename', 'safeFileName|Names_and_uploads'],
  ['reverse a string', 'reverse'],
  ['uppercase', 'toUpperCase'],
  ['match-sorter', 'Moving_from_other_libraries'],
  ['WrapOptions', 'WrapOptions'],
  ['RSS feed', 'xml'],
  ['write CSV', 'csvLine'],
  ['decode base64', 'textFromBase64'],
  ['join an array', 'join'],
  ['build a regular expression', 'regex'],
  ['check if a string starts with', 'startsWith'],
  ['leftPad', 'padStart'],
  ['left pad', 'padStart'],
  ['how do I left pad a number', 'padStart'],
  ['sjis', 'decodeAs'],
  ['permalink', 'slugify'],
  ['misspelling', 'rankByQuery|closest'],
  ['LIKE', 'sqlLike'],
  ['like', 'sqlLike'],
  ['Like', 'Like'],
  ['PascalCase', 'pascalCase'],
  ['removeAccents', 'stripAccents'],
])('the first hit for %j is %s', async (question, wanted) => {
  const [first] = await answersTo(question)
  expect(wanted.split('|')).toContain(first)
  expect(await home.hits.locator('small').allTextContents()).not.toContain('')
  expect(home.errors).toEqual([])
})

test('"misspelling" finds both fuzzy search and the closest word', async () =>
  expect((await answersTo('misspelling')).slice(0, 2).sort()).toEqual(['closest', 'rankByQuery']))

test.each(Object.entries(OF_FUNCTIONS))('%s is found by its other names', async (name, others) => {
  for (const other of others) expect((await answersTo(other)).slice(0, 2), other).toContain(name)
})

test.each([
  ...Object.entries(OF_ROWS).flatMap(([tool, others]) => others.map(other => [other, tool])),
  ['stripHtmlTags', 'html-to-text'],
  ['stripTags', 'html-to-text'],
  ['html to plain text', 'html-to-text'],
  ['convert HTML to text', 'html-to-text'],
  ['strip HTML tags', 'html-to-text'],
  ['sanitize html', 'sanitize-html'],
  ['sha256', 'Web Crypto'],
  ['transliteration', 'any-ascii'],
  ['sort alphabetically by locale', 'Intl.Collator'],
])('for %j, which we do not do, the first hit says to use %s', async (question, tool) => {
  await home.ask(question)
  const first = home.hits.first()
  expect(await first.locator('small').textContent()).toContain(`Use ${tool}: `)
  expect(await first.locator('a').getAttribute('href')).toMatch(/#what-ponystring-does-not-do$/)
})

test.each(['Uint16Array', 'Can I pass a Uint16Array?'])(
  'the first hit for %j is the guide to views',
  async question => expect((await answersTo(question))[0]).toMatch(/views/i),
)

test('it says when it found nothing, and when it shows only the best hits', async () => {
  const statusFor = async question => {
    await home.ask(question)
    return [await home.hits.count(), await home.page.textContent('#tsd-search-status')]
  }
  expect(await statusFor('qqqqqq')).toEqual([0, 'Nothing was found.'])
  expect(await statusFor('banana')).toEqual([0, 'Nothing was found.'])
  expect(await statusFor('"<(?')).toEqual([0, 'Nothing was found.'])
  expect(await statusFor('case')).toEqual([12, expect.stringMatching(/best 12 of \d+ hits/)])
  expect(await statusFor(' ')).toEqual([0, ''])
  expect(home.errors).toEqual([])
})

test("a guide's summary is an excerpt around the hit", async () => {
  await home.ask('preferTruncationOnSpace')
  const summary = home.hits.first().locator('small')
  expect(await summary.textContent()).toMatch(/^….* preferTruncationOnSpace /)
  expect(await summary.locator('mark').count()).toBe(1)
})

test.each([
  [['Enter'], 0],
  [['ArrowLeft', 'Enter'], 0],
  [['ArrowDown', 'Enter'], 1],
])('the keys %j open hit %i, also from a page in a folder', async (keys, index) => {
  const { page, hits, ask } = await openSearch('/site/functions/transform.trim.html')
  await ask('slug')
  const wanted = await hits
    .nth(index)
    .locator('a')
    .evaluate(link => link.href)
  for (const key of keys) await page.keyboard.press(key)
  await page.waitForURL(wanted)
  expect(await page.textContent('h1')).toMatch(/slug|Moving/i)
})

test('a hit on the current page closes the dialog, and shows its section', async () => {
  const { page, hits, ask } = await openSearch('/site/documents/Text_in_columns.html')
  for (const choose of [() => page.keyboard.press('Enter'), () => hits.first().click()]) {
    await ask('Replacing other packages')
    await choose()
    await page.locator('#tsd-search').waitFor({ state: 'hidden' })
    const isInView = () => {
      const { x, y, height } = document.querySelector(':target').getBoundingClientRect()
      return document.elementFromPoint(x + 5, y + height / 2)?.matches(':target')
    }
    await expect.poll(() => page.evaluate(isInView), { timeout: 30_000 }).toBe(true)
    expect(await page.evaluate(() => document.body.style.overflow)).toBe('')
    await page.evaluate(() => scrollTo(0, 0))
    await page.getByRole('button', { name: 'Search' }).click()
  }
})

test('Enter opens the selected hit, also one on the current page that is not the first', async () => {
  const { page, hits, ask } = await openSearch('/site/documents/Getting_started.html')
  await ask('fp-ts')
  const index = (await hits.locator('b').allTextContents()).indexOf('With fp-ts')
  expect(index).toBeGreaterThan(0)
  await hits.locator('a').evaluateAll(links => {
    window.opened = []
    for (const link of links) link.addEventListener('click', () => window.opened.push(link.hash))
  })
  for (let step = 0; step < index; step++) await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await page.locator('#tsd-search').waitFor({ state: 'hidden' })
  expect(await page.evaluate(() => window.opened)).toEqual(['#with-fp-ts'])
  expect(page.url()).toMatch(/Getting_started\.html#with-fp-ts$/)
})

test('the Enter that confirms a word in an input method opens nothing', async () => {
  const { page, hits } = await openSearch('/site/')
  const opened = await hits.locator('a').evaluateAll(links => {
    let count = 0
    for (const link of links) link.addEventListener('click', () => count++)
    const options = { key: 'Enter', isComposing: true, bubbles: true }
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', options))
    return count
  })
  expect(opened).toBe(0)
  await page.close()
})

test.each([
  ['is refused', route => route.abort()],
  ['is missing', route => route.fulfill({ status: 404 })],
  ['is cut short', route => route.fulfill({ contentType: 'text/javascript', body: '(() => {' })],
])('if the index %s, the box says so', async (_, fail) => {
  const { page } = await open('/site/')
  await page.route('**/assets/search.js', fail)
  await page.reload()
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByPlaceholder('Search the docs').fill('trim')
  expect(await page.innerText('#tsd-search-status')).toBe(
    'The search could not be loaded. Reload the page to try again.',
  )
})

test.each(['light', 'dark'])('in %s mode, the words that were found stand out', async mode => {
  const { page, hits } = await openSearch('/site/')
  await page.emulateMedia({ colorScheme: mode })
  await expectToStandOut(hits.nth(1).locator('mark').first(), hits.nth(1))
})
