// The same calls with both versions of Unicode, in one process.
import * as root from 'ponystring'
import * as later from 'ponystring/unicode18'
import { flat, geometricMean, ratio, table } from './measure.mjs'
import { chat, corpus } from './texts.mjs'

const texts = [...Object.values(corpus), chat].map(text => flat(text.normalize('NFD')))
const count = pieces => Array.from(pieces).length

const calls = {
  nfc: p => p.nfc,
  nfkd: p => p.nfkd,
  graphemeLength: p => p.graphemeLength,
  words: p => text => count(p.words(text)),
  toUpperCase: p => p.toUpperCase,
  findAll: p => p.findAll('right', { ignoreCase: true, ignoreAccents: true }),
  displayWidth: p => p.displayWidth,
  wrap: p => p.wrap(80),
}

const meanOf = call => {
  const [theirs, ours] = [root, later].map(call)
  return geometricMean(
    texts.map(text =>
      ratio(
        () => theirs(text),
        () => ours(text),
      ),
    ),
  )
}

table(
  "The root's time over that of Unicode 18",
  ['Function', 'Mean'],
  Object.entries(calls).map(([name, call]) => [name, meanOf(call)]),
)
