// The guide's lines for cmdk, MUI and TanStack Table, in a production build of a React page.
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { browse } from '../engines/browse.js'
import { guideExamples } from '../support/examples.js'

const { source: guide } = guideExamples('js').find(({ source }) => source.includes('cmdk'))

const app = `${guide}
import Autocomplete from '@mui/material/Autocomplete'
import * as tanstack from '@tanstack/react-table'
import { Command } from 'cmdk'
import { createRoot } from 'react-dom/client'

const commands = ['Reset Zoom', 'Go to Definition', 'Settings']
const people = [
  { name: 'Joanna Müller', city: 'Köln' },
  { name: 'John Lee', city: 'Annecy' },
  { name: 'Ann Lee', city: 'Cork' },
]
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
  <Table />
  <Command filter={filter}>
    <Command.Input />
    <Command.List>{commands.map(name => <Command.Item key={name}>{name}</Command.Item>)}</Command.List>
  </Command>
  <Autocomplete
    id="mui"
    options={people}
    getOptionLabel={person => person.name}
    filterOptions={filterOptions}
    renderInput={({ slotProps }) => <div ref={slotProps.input.ref}><input {...slotProps.htmlInput} /></div>}
  />
</>)`

const { outputFiles } = await build({
  stdin: { contents: app, loader: 'jsx', resolveDir: 'test/libraries' },
  bundle: true,
  minify: true,
  jsx: 'automatic',
  write: false,
  logLevel: 'error',
})
const { open } = await browse()

test.each([
  ['[cmdk-input]', '[cmdk-item]', { set: ['Settings', 'Reset Zoom'], gtd: ['Go to Definition'] }],
  [
    '#mui',
    '.MuiAutocomplete-option',
    { ann: ['Ann Lee', 'John Lee', 'Joanna Müller'], jhon: ['John Lee'] },
  ],
  [
    '#table',
    'p',
    {
      'lee crok': ['Ann Lee'],
      koln: ['Joanna Müller'],
      '': ['Joanna Müller', 'John Lee', 'Ann Lee'],
    },
  ],
])('typing into %s', async (input, rows, results) => {
  const { page, errors } = await open('about:blank')
  await page.addScriptTag({ content: outputFiles[0].text })
  for (const [query, expected] of Object.entries(results)) {
    await page.locator(input).clear()
    await page.locator(input).pressSequentially(query)
    await expect
      .poll(() => page.locator(rows).allTextContents(), { timeout: 30_000 })
      .toEqual(expected)
  }
  expect(errors).toEqual([])
})
