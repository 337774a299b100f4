// Opens CSV files in LibreOffice Calc, and gives the cells that its user would see.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SaxesParser } from 'saxes'

const UTF_8 = 76
const LANGUAGES = { en: 1033, de: 1031, 'de-CH': 2055 }

/** The settings of the Text Import dialog, in the order of the CSV filter's options. */
const filterFor = ({ separators, language, trimSpaces }) =>
  Object.values({
    separators: [...separators].map(char => char.charCodeAt(0)).join('/'),
    quote: '"'.charCodeAt(0),
    encoding: UTF_8,
    firstLine: 1,
    columnFormats: '',
    language: LANGUAGES[language],
    quotedFieldsAsText: false,
    detectSpecialNumbers: true,
    onlyForExport: ',',
    trimSpaces,
    sheetToExport: '',
    evaluateFormulas: true,
  }).join()

/** The elements that stand for white space in a paragraph. */
const SPACES = { 'text:s': ' ', 'text:tab': '\t', 'text:line-break': '\n' }

/** The rows of a flat OpenDocument file. A cell is a number, a string or `{ formula }`. */
const rowsOf = document => {
  const rows = []
  let paragraphs
  let isInParagraph = false
  const add = text => isInParagraph && paragraphs.push(paragraphs.pop() + text)
  const repeated = (item, count = 1) => Array(Number(count)).fill(item)

  const parser = new SaxesParser()
  parser.on('text', add)
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'table:table-row') rows.push([])
    else if (name === 'table:table-cell') paragraphs = []
    else if (name === 'text:p') isInParagraph = Boolean(paragraphs?.push(''))
    else if (name in SPACES) add(SPACES[name].repeat(attributes['text:c'] ?? 1))
  })
  parser.on('closetag', ({ name, attributes }) => {
    if (name === 'text:p') isInParagraph = false
    if (name === 'table:table-row')
      rows.push(...repeated(rows.pop(), attributes['table:number-rows-repeated']))
    if (name !== 'table:table-cell') return
    const { 'table:formula': formula, 'office:value': value } = attributes
    const cell = formula ? { formula } : value ? Number(value) : paragraphs.join('\n')
    rows.at(-1).push(...repeated(cell, attributes['table:number-columns-repeated']))
  })
  parser.write(document).close()
  return rows
}

/** Calc with a profile of its own, so that one that is already running is left alone. */
export const startCalc = () => {
  const folder = mkdtempSync(join(tmpdir(), 'ponystring-'))
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`
  let count = 0
  return {
    /** Takes the text of some files, and gives the rows of each. */
    open: (files, settings) => {
      const names = files.map(() => join(folder, String(count++)))
      names.forEach((name, place) => writeFileSync(`${name}.csv`, files[place]))
      const filter = `--infilter=Text - txt - csv (StarCalc):${filterFor(settings)}`
      const convert = ['--headless', '--convert-to', 'fods', '--outdir', folder]
      execFileSync('soffice', [profile, filter, ...convert, ...names.map(name => `${name}.csv`)], {
        stdio: 'pipe',
      })
      return names.map(name => rowsOf(readFileSync(`${name}.fods`, 'utf8')))
    },
    remove: () => rmSync(folder, { recursive: true }),
  }
}
