// Names, titles and messages: pieces of real text, with all the functions loaded in one process.
import * as library from 'ponystring'
import { table } from './measure.mjs'
import { isVerbose } from './options.mjs'
import { peerCases } from './short/peers.mjs'
import {
  CELL_HEAD,
  cellsOf,
  nativeCases,
  SHORT_HEAD,
  shortRatiosOf,
  shortSummaryOf,
} from './short/ratios.mjs'
import { everyday } from './texts.mjs'

const rows = shortRatiosOf([...nativeCases(library), ...peerCases(library)], everyday)
table("Short strings: the peer's time over ours", SHORT_HEAD, rows.map(shortSummaryOf))
if (isVerbose) table('Each case', CELL_HEAD, rows.flatMap(cellsOf))
