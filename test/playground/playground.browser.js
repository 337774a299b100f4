import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { browse } from '../engines/browse.js'
import { expectToStandOut } from './highlight.js'

const { open: openPath } = await browse()

/** Loading an edition takes a while on a busy machine. */
const eventually = read => expect.poll(read, { timeout: 30_000 })

/** Opens the playground, and waits for the library. */
const open = async (...args) => {
  const opened = await openPath(...args)
  await opened.page.locator('.grapheme').first().waitFor()
  return opened
}

test('the playground works by keyboard', async () => {
  const { page, errors } = await open('/')
  const texts = selector => page.locator(selector).allTextContents()
  const typed = '<img src=x onerror=f()> U\u0308ber über'
  await page.locator('#samples button').last().press('Tab')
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
  expect((await page.locator('#needle').boundingBox()).y).toBeLessThan(1400)
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(4000)

  await page.locator('#text').fill('ខ្មែរ')
  expect(await page.locator('.grapheme').count()).toBe(3)
  await page.locator('#version').selectOption('18')
  await eventually(() => page.locator('.grapheme').count()).toBe(2)
  expect(errors).toEqual([])
})

test.each(['15.1', 'lite'])('with %s, places are ranked as one types', async edition => {
  const { page, errors, requests } = await open('/')
  await page.locator('#version').selectOption(edition)
  await eventually(() => requests.includes('/dist/ponystring.lite.min.js')).toBe(edition === 'lite')
  await page.locator('#list').selectOption('places')
  expect(await page.textContent('#items bdi')).toBe('San José')
  const namesFor = async query => {
    await page.locator('#query').fill(query)
    return page.locator('#items bdi:first-child').allTextContents()
  }
  expect(await namesFor('york')).toEqual(['York', 'New York'])
  expect(await namesFor('京')).toEqual(['Kyoto', 'Beijing', 'Nanjing', 'Tokyo'])
  expect(await namesFor('αθη')).toEqual(['Athens'])
  expect(await namesFor('newyork')).toEqual(['New York'])
  expect((await namesFor('ny'))[0]).toBe('New York')
  expect((await namesFor('USA'))[0]).toBe('New York')
  expect(await namesFor('tokoy')).toEqual(['Tokyo'])
  expect(await page.locator('#items mark').count()).toBe(1)
  expect(await namesFor('poland lodz')).toEqual(['Łódź'])
  expect(await page.locator('#items mark').allTextContents()).toEqual(['Łódź', 'Poland'])
  expect(await namesFor('qqq')).toEqual([])
  expect(errors).toEqual([])
})

test.each(['15.1', 'lite'])('with %s, commands are found by abbreviations', async edition => {
  const { page, errors } = await open('/')
  // The list is drawn anew once the edition has loaded.
  await page.locator('#items').evaluate(list => list.replaceChildren())
  await page.locator('#version').selectOption(edition)
  const first = page.locator('#items bdi').first()
  const shown = async () =>
    (await first.innerHTML()).replaceAll('<mark>', '[').replaceAll('</mark>', ']')
  await eventually(() => page.locator('#items bdi').allTextContents()).toContain('Format Document')
  expect(await shown()).toBe('[F]or[m]a[t] Document')
  const examples = {
    togterm: '[Tog]gle [Term]inal',
    gb: '[G]it: Create [B]ranch',
    clsall: '[Cl]o[s]e [All]',
    kbd: '[K]ey[b]oar[d] Shortcuts',
    gtd: '[G]o [t]o [D]efinition',
    setitngs: 'Open [Settings]',
  }
  for (const [query, wanted] of Object.entries(examples)) {
    expect(await page.textContent('#hint')).toContain(query)
    await page.locator('#query').fill(query)
    expect(await shown()).toBe(wanted)
  }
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

test('after Back has loaded the page again, the results are those of the boxes', async () => {
  const { page, errors, requests } = await open('/')
  await page.locator('#version').selectOption('18')
  await page.locator('#text').fill('ខ្មែរ Über')
  await page.locator('#needle').fill('ueber')
  await page.locator('#locale').selectOption('de')
  await page.locator('#list').selectOption('places')
  await page.locator('#query').fill('lodz')
  await page.goto(new URL('/site/', page.url()).href)
  await page.goBack()
  expect(requests.filter(path => path === '/docs/playground/')).toHaveLength(2)
  expect(await page.inputValue('#text')).toBe('ខ្មែរ Über')
  expect(await page.inputValue('#version')).toBe('ponystring.unicode18')
  // Unicode 15.1 counts 8.
  await eventually(() => page.textContent('#anatomy b')).toBe('7 graphemes')
  expect(await page.locator('#matches mark').allTextContents()).toEqual(['Über'])
  expect(await page.textContent('#items bdi')).toBe('Łódź')
  expect(errors).toEqual([])
})

test.each([
  [1280, 720],
  [390, 844],
])(
  'at %i by %i pixels, the counts and graphemes are on the first screen',
  async (width, height) => {
    const { page } = await open('/', { viewport: { width, height } })
    const [box, counts, card] = await Promise.all(
      ['#text', '#anatomy b', '.grapheme'].map(each => page.locator(each).first().boundingBox()),
    )
    expect(counts.y - (box.y + box.height)).toBeLessThan(30)
    expect(card.y + card.height).toBeLessThan(height)
  },
)

test('an edition that fails to load is named, and the menu shows the one in use', async () => {
  const { page } = await open('/')
  const alert = () => page.getByRole('alert', { includeHidden: true }).textContent()
  await page.route('**/ponystring.unicode18.min.js', route => route.abort())
  await page.locator('#version').selectOption('18')
  await eventually(alert).toContain('“18” could not be loaded')
  expect(await page.inputValue('#version')).toBe('ponystring')
  await page.locator('#text').fill('Été')
  expect(await page.textContent('#slug')).toBe('ete')
  await page.locator('#version').selectOption('lite')
  await eventually(alert).toBe('')
})

test('if the first edition fails to load, the page says so, and another edition works', async () => {
  const { page } = await open('/')
  const errors = []
  page.on('pageerror', error => errors.push(error))
  await page.route('**/ponystring.min.js', route => route.abort())
  await page.reload()
  await page.getByText('“15.1” could not be loaded').waitFor()
  await page.locator('#text').fill('Été')
  await page.locator('#version').selectOption('lite')
  await eventually(() => page.textContent('#slug')).toBe('ete')
  expect(errors).toEqual([])
})

test('the list of places says when it shows only some of its matches', async () => {
  const { page } = await open('/')
  await page.locator('#list').selectOption('places')
  await page.locator('#query').fill('')
  expect(await page.locator('#items li').count()).toBe(8)
  expect(await page.textContent('#ranked')).toContain('44 of 44 places, and the first 8 are shown')
  await page.locator('#query').fill('poland')
  expect(await page.textContent('#ranked')).toContain('2 of 44 places.')
})

test('a list without a hit points to the other list, which then keeps the query', async () => {
  const { page } = await open('/')
  const statusFor = async query => {
    await page.locator('#query').fill(query)
    return page.textContent('#ranked')
  }
  expect(await statusFor('qqq')).toBe('Found 0 of 40 commands.')
  expect(await statusFor('new')).not.toContain('places')
  expect(await statusFor('lodz')).toBe(
    'Found 0 of 40 commands. The list of places has 1 hit: choose it above.',
  )
  await page.locator('#list').selectOption('places')
  expect(await page.textContent('#items bdi')).toBe('Łódź')
  expect(await statusFor('toggle')).toContain('The list of commands has 4 hits')
})

test('the slug of a long title is whole', async () => {
  const { page } = await open('/')
  await page.locator('#text').fill('Crème brûlée '.repeat(30))
  expect(await page.textContent('#slug')).toBe(Array(30).fill('creme-brulee').join('-'))
})

test.each([320, 390])('at %i pixels, a finger can hit each link of the menu', async width => {
  const { page } = await open('/', { viewport: { width, height: 844 } })
  const sides = await page.$$eval('nav a', all =>
    all.flatMap(link => [link.offsetWidth, link.offsetHeight]),
  )
  expect(sides).toHaveLength(14)
  expect(Math.min(...sides)).toBeGreaterThanOrEqual(44)
})

test.each([
  [
    'a long text',
    'cafe\u0301 ﬁne '.repeat(10_000),
    '90,000 graphemes',
    '#limits',
    'first 48 graphemes',
  ],
  ['one long grapheme', `a${'\u0301'.repeat(5000)}`, '1 grapheme', '.grapheme', '4,989 more'],
])('%s is counted in full, and shown in part', async (_, text, count, place, note) => {
  const { page, errors } = await open('/')
  await page.locator('#text').fill(text)
  expect(await page.textContent('#anatomy b')).toBe(count)
  expect(await page.textContent(place)).toContain(note)
  expect(await page.textContent('#limits')).toContain('first 2,000 code points')
  expect(await page.locator('main *').count()).toBeLessThan(2500)
  expect((await page.textContent('main')).length).toBeLessThan(40_000)
  expect(errors).toEqual([])
})

test('the search covers a long text, and says how many hits it shows', async () => {
  const { page } = await open('/')
  await page.locator('#text').fill(`Café ${'and so on '.repeat(300)}cafe, fine`)
  expect(await page.textContent('#ranges')).toBe(
    'The text matches, with 3 hits. Only 1 hit can be seen here.',
  )
})

test.each([
  [1280, 720],
  [320, 640],
])('at %i by %i pixels, a link to a section opens at its heading', async (width, height) => {
  const { page: first } = await open('/')
  const links = await first.$$eval('nav a[href^="#"]', all => all.map(link => link.href))
  expect(links).toHaveLength(6)
  for (const link of links) {
    const { page } = await open(link, { viewport: { width, height } })
    const [menu, heading] = await Promise.all(
      ['nav', 'section:has(:target) h2, :target h2'].map(each => page.locator(each).boundingBox()),
    )
    const gap = heading.y - (menu.y + menu.height)
    const isAtEnd = await page.evaluate(
      () => scrollY + innerHeight >= document.documentElement.scrollHeight - 1,
    )
    expect(gap, link).toBeGreaterThanOrEqual(0)
    expect(gap, link).toBeLessThan(isAtEnd ? height / 2 : 60)
    await page.close()
  }
})

test.each(['', '#search'])('Back and Reload return to the same place in /%s', async hash => {
  const { page } = await open(`/site/docs/playground/${hash}`)
  const position = async () => {
    await page.locator('.grapheme').first().waitFor()
    return page.evaluate(() => scrollY)
  }
  const scroll = top =>
    page.evaluate(
      top =>
        new Promise(resolve => {
          addEventListener('scrollend', () => scrollY === top && resolve())
          scrollTo({ top })
        }),
      top,
    )
  await page.locator('#text').fill(textOf('vie'))
  await scroll(2000)
  await page.getByRole('link', { name: 'Docs' }).click()
  await page.waitForURL('**/site/index.html')
  await page.goBack()
  await eventually(position).toBe(2000)

  // Reload puts the sample back, so the page is shorter.
  await page.getByRole('button', { name: 'Café' }).click()
  await scroll(1200)
  await page.reload()
  await eventually(position).toBe(1200)
})

test.each(['light', 'dark'])('in %s mode, a highlight stands out', async colorScheme => {
  const { page } = await open('/', { colorScheme })
  await expectToStandOut(page.locator('#matches mark').first(), page.locator('#matches'))
})

test('a search with nothing to look for asks for a word', async () => {
  const { page } = await open('/')
  for (const query of ['', '  ', '""', '\u200B']) {
    await page.locator('#needle').fill(query)
    expect(await page.textContent('#ranges')).toBe('Type a word to search for.')
  }
})

test('the card of a character that cannot be seen says what it is', async () => {
  const { page } = await open('/')
  const glyphsOf = async text => {
    await page.locator('#text').fill(text)
    return page.locator('.glyph').allTextContents()
  }
  expect(await glyphsOf('\u200B\u00A0 \t\n\u00AD\uFEFF\u2003\u3164\u0085\u202E')).toEqual([
    'zero-width space',
    'no-break space',
    'space',
    'tab',
    'line feed',
    'soft hyphen',
    'byte order mark',
    'other space',
    'invisible',
    'control',
    'direction control',
  ])
  expect(await glyphsOf('\u200D')).toEqual(['zero-width joiner'])
  expect(await glyphsOf('❤️👩‍🚀 \u0301')).toEqual(['❤️', '👩‍🚀', ' \u0301'])
})
