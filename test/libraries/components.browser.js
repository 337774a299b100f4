// The guide's recipes for cmdk, MUI and TanStack Table, in a production build of a React page. Each
// is typed into a key at a time, since a component may keep rows or a selection from the key before.
import { build } from 'esbuild'
import { highlightQuery, rankByQuery } from 'ponystring'
import { expect, test } from 'vitest'
import { browse } from '../engines/browse.js'
import { textOf } from '../support/corpus.js'
import { guideExamples } from '../support/examples.js'

const recipe = (language, word) =>
  guideExamples(language).find(({ source }) => source.includes(word)).source

const words = [...new Set(textOf('eng').match(/[a-z]{4,}/g))]
const wordAt = number => words[number % words.length].replace(/^./, first => first.toUpperCase())
const withIds = items => items.map((item, place) => ({ ...item, id: `id${place}` }))

const commands = withIds([
  { name: 'Select Team' },
  ...Array.from({ length: 5000 }, (_, n) => ({ name: `${wordAt(n)} ${wordAt(n * 7 + (n >> 8))}` })),
  { name: 'Toggle Terminal', keywords: ['shell', 'console'] },
  { name: 'Format Document' },
  { name: 'Term' },
])

const people = withIds([
  { name: 'Joanna Müller', city: 'Köln' },
  { name: 'John Lee', city: 'Annecy' },
  ...Array.from({ length: 300 }, (_, n) => ({ name: wordAt(n * 3), city: wordAt(n * 5) })),
  { name: 'Ann Lee', city: 'Cork' },
  { name: 'Ann Lee', city: 'Oslo' },
])

const app = `${recipe('js', 'TanStack')}
import Autocomplete from '@mui/material/Autocomplete'
import * as tanstack from '@tanstack/react-table'
import { Palette } from 'palette'
import { createRoot } from 'react-dom/client'

const choose = id => (document.title = id)
const commands = ${JSON.stringify(commands)}.map(each => ({ ...each, run: () => choose(each.id) }))
const people = ${JSON.stringify(people)}
const columns = [{ accessorKey: 'name' }, { accessorKey: 'city' }]
const features = tanstack.tableFeatures({
  columnFilteringFeature: tanstack.columnFilteringFeature,
  globalFilteringFeature: tanstack.globalFilteringFeature,
  filteredRowModel: tanstack.createFilteredRowModel(),
})

const Table = () => {
  const table = tanstack.useTable({ features, columns, data: people, globalFilterFn })
  return <>
    <input id="table" onChange={event => table.setGlobalFilter(event.target.value)} />
    {table.getRowModel().rows.map(row => <p key={row.id}>{row.original.name}</p>)}
  </>
}

createRoot(document.body.appendChild(document.createElement('div'))).render(<>
  <Autocomplete
    id="mui"
    autoHighlight
    options={people}
    getOptionLabel={person => person.name}
    getOptionKey={item => item.id}
    filterOptions={filterOptions}
    onChange={(_, person) => person && choose(person.id)}
    renderInput={({ slotProps }) => <div ref={slotProps.input.ref}><input {...slotProps.htmlInput} /></div>}
  />
  <Palette commands={commands} />
  <Table />
</>)`

const moduleOf = contents => ({ contents, loader: 'jsx', resolveDir: 'test/libraries' })

const palette = {
  name: 'palette',
  setup: bundler => {
    bundler.onResolve({ filter: /^palette$/ }, ({ path }) => ({ path, namespace: 'guide' }))
    bundler.onLoad({ filter: /./, namespace: 'guide' }, () => moduleOf(recipe('jsx', 'cmdk')))
  },
}

const { outputFiles } = await build({
  stdin: moduleOf(app),
  plugins: [palette],
  bundle: true,
  minify: true,
  jsx: 'automatic',
  write: false,
  logLevel: 'error',
})
const { open } = await browse()

const soon = read => expect.poll(read, { timeout: 30_000 })

/** Types the keys, of which < is a backspace, and calls `check` with the query after each. */
const typeInto = async (input, keys, check) => {
  const { page, errors } = await open('about:blank')
  await page.addScriptTag({ content: outputFiles[0].text })
  await page.locator(input).focus()
  const shown = selector => soon(() => page.locator(selector).allTextContents())
  let query = ''
  for (const key of keys) {
    await page.keyboard.press(key === '<' ? 'Backspace' : key)
    query = key === '<' ? query.slice(0, -1) : query + key
    await check(query, shown)
  }
  expect(errors).toEqual([])
  return { page, shown }
}

const namesOf = items => items.map(({ name }) => name)

const expectEnterToChoose = async (page, items, name) => {
  await page.keyboard.press('Enter')
  await soon(async () => {
    const id = await page.title()
    return items.find(item => item.id === id)?.name
  }).toBe(name)
}

test.each([
  ['term', 'Term'],
  ['termx<', 'Term'],
  ['terminal<<<<', 'Term'],
  ['togterm', 'Toggle Terminal'],
  ['qqq<<<shell', 'Toggle Terminal'],
  ['free<<<mt doc', 'Format Document'],
])('cmdk selects the best row after each of the keys %j', async (keys, wanted) => {
  const fields = ({ name, keywords = [] }) => [name, ...keywords]
  const { page } = await typeInto('[cmdk-input]', keys, async (query, shown) => {
    const names = namesOf(rankByQuery(query, { fields, fuzzy: true, limit: 50 })(commands))
    const pieces = names.flatMap(highlightQuery(query, { fuzzy: true }))
    await shown('[cmdk-item]').toEqual(names)
    await shown('[cmdk-item][aria-selected=true]').toEqual(names.slice(0, 1))
    await shown('[cmdk-item] mark').toEqual(
      pieces.flatMap(({ text, found }) => (found ? text : [])),
    )
  })
  await expectEnterToChoose(page, commands, wanted)
})

const ofPeople = { fields: ({ name, city }) => [name, city], fuzzy: true }

test.each([
  ['ann', 'Ann Lee'],
  ['annec<<', 'Ann Lee'],
  ['jhon', 'John Lee'],
  ['qqq<<<jomul', 'Joanna Müller'],
])('MUI highlights the best option after each of the keys %j', async (keys, wanted) => {
  const { page } = await typeInto('#mui', keys, async (query, shown) => {
    const names = namesOf(rankByQuery(query, { ...ofPeople, limit: 50 })(people))
    await shown('.MuiAutocomplete-option').toEqual(names)
    await shown('.MuiAutocomplete-option.Mui-focused').toEqual(names.slice(0, 1))
  })
  await expectEnterToChoose(page, people, wanted)
})

test.each([
  ['lee crok', ['Ann Lee']],
  ['qqq<<<koln', ['Joanna Müller']],
  ['ann<<<', namesOf(people)],
])('TanStack keeps the matching rows after each of the keys %j', async (keys, wanted) => {
  const { shown } = await typeInto('#table', keys, (query, shown) => {
    const matches = new Set(rankByQuery(query, ofPeople)(people))
    return shown('p').toEqual(namesOf(people.filter(person => matches.has(person))))
  })
  await shown('p').toEqual(wanted)
})
