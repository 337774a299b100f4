// Imports a CSV file with the columns name and note, and cleans the names. Into a new folder it writes
// a CSV file and an RSS feed, in which every text stays text. Memory use does not grow with the file.
// It needs csv-parse, since a cell can hold a line end.
import { createReadStream, createWriteStream } from 'node:fs'
import { mkdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { parse } from 'csv-parse'
import { collapseSpace, csvLine, decodeChunks, linesFromChunks } from 'ponystring'
import { html, nfc, stripInvisible, toLowerCase, xml } from 'ponystring'

const [file, fallback, folder] = process.argv.slice(2)

if (!folder) {
  console.error('Usage: node import-members.mjs FILE CODE_PAGE NEW_FOLDER')
  console.error('CODE_PAGE is for a file that is not Unicode, as in windows-1250 or shift_jis.')
  process.exit(2)
}

const clean = text => nfc(collapseSpace(stripInvisible(text)))

async function* readText() {
  yield* decodeChunks(undefined, { fallback })(createReadStream(file))
}

/** A spreadsheet's separator depends on its country. */
const findSeparator = async () => {
  for await (const line of linesFromChunks(readText()))
    if (clean(line)) return /[,;\t]/.exec(line)?.[0] ?? ','
  throw new Error('the file is empty')
}

const columnsOf = header => {
  const columns = header.map(title => toLowerCase(clean(title)))
  for (const wanted of ['name', 'note'])
    if (columns.filter(column => column === wanted).length !== 1)
      throw new Error(
        `the first row must have one column "${wanted}", and has: ${header.join(' | ')}`,
      )
  return columns
}

async function* readMembers() {
  const parser = parse({
    delimiter: await findSeparator(),
    record_delimiter: ['\r\n', '\n', '\r'],
    columns: columnsOf,
    trim: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
  })
  for await (const { name, note } of Readable.from(readText()).compose(parser))
    yield { name: clean(name), note }
}

async function* spreadsheet() {
  const record = csvLine()
  // Excel needs the byte order mark to read UTF-8.
  yield `\uFEFF${record(['name', 'note'])}\r\n`
  for await (const { name, note } of readMembers()) yield `${record([name, note])}\r\n`
}

async function* feed() {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<rss version="2.0"><channel>\n'
  yield '<title>Members</title><link>https://example.com/</link><description>New members</description>\n'
  // A feed reader takes a description for HTML, so the note is escaped twice.
  for await (const { name, note } of readMembers())
    yield `${xml`<item><title>${name}</title><description>${html`${note}`}</description></item>`}\n`
  yield '</channel></rss>\n'
}

let isCreated = false
try {
  await mkdir(folder)
  isCreated = true
  await pipeline(spreadsheet(), createWriteStream(join(folder, 'members.csv')))
  await pipeline(feed(), createWriteStream(join(folder, 'members.xml')))
} catch (error) {
  if (isCreated) await rm(folder, { recursive: true })
  console.error(`${file}: ${error.message}`)
  process.exitCode = 1
}
