// Puts the recorded sizes into the README and the guides.
import { format, resolveConfig } from 'prettier'
import { inKilobytes, recordedIn } from '../sizes/record.mjs'

/** A table of sizes has a head that begins with "Gzipped", and each row begins with an import. */
const TABLE = /^(\| Gzipped.*\n\| -.*\n)((?:\|.*\n)+)/gm

/** The sentences that give sizes, by page. Each `#` stands for one of the figures. */
const SENTENCES = {
  'docs/fp-ts.md': {
    words: 'gzip to # KB, or # KB from lite, against # KB',
    figuresIn: record => {
      const { root, lite } = recordedIn(record, 'fp-ts/string')
      return [root, lite, record.peers['fp-ts/string'].bytes].map(inKilobytes)
    },
  },
  'docs/performance.md': {
    words: '`ponystring.min.js` gzips to # KB',
    figuresIn: record => [Math.round(recordedIn(record, 'ponystring.min.js').root / 1000)],
  },
}

const cellsOf = row =>
  row
    .split('|')
    .slice(1, -1)
    .map(cell => cell.trim())

const tableWith = (record, head, rows) => {
  const [title, ...columns] = cellsOf(head.split('\n')[0])
  const shown = title.includes('KB') ? inKilobytes : String
  const rowOf = ([name]) => {
    const key = name.replaceAll('`', '')
    const { root, lite } = recordedIn(record, key)
    const peer = record.peers[key]
    const cells = {
      Root: shown(root),
      Lite: shown(lite),
      'The usual package': peer ? `${peer.name} ${shown(peer.bytes)}` : '',
    }
    const unknown = columns.find(column => !(column in cells))
    if (unknown) throw new Error(`A table of sizes cannot have the column "${unknown}"`)
    return `| ${[name, ...columns.map(column => cells[column])].join(' | ')} |\n`
  }
  return head + rows.trimEnd().split('\n').map(cellsOf).map(rowOf).join('')
}

const withSentence = (record, page, text) => {
  if (!SENTENCES[page]) return text
  const { words, figuresIn } = SENTENCES[page]
  const pattern = words.replaceAll(' ', '\\s+').replaceAll('#', '[\\d.]+')
  const [sentence] = text.match(pattern) ?? []
  if (!sentence)
    throw new Error(`${page} lacks "${words}", which scripts/docs/figures.mjs fills in`)
  const figures = figuresIn(record)
  return text.replace(
    sentence,
    sentence.replace(/[\d.]+(?=\s+KB)/g, () => figures.shift()),
  )
}

/** The text of a page, with each of its sizes as the record has it. */
export const withFigures = async (record, page, text) => {
  const filled = withSentence(record, page, text).replace(TABLE, (_, head, rows) =>
    tableWith(record, head, rows),
  )
  return filled === text ? text : format(filled, { ...(await resolveConfig(page)), filepath: page })
}
