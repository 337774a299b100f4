// The comparisons whose peer is a package, Node's Buffer, or a chain of natives.
import lodash from 'lodash'
import { flat } from '../measure.mjs'
import { piecesOf } from './ratios.mjs'

const lowered = text => text.normalize('NFC').toLowerCase()

/** Each piece, with what `otherOf` makes of it. */
const pairsOf = otherOf => (text, size) =>
  piecesOf(text, size).map((...args) => [args[0], flat(otherOf(...args))])

const PAIRS = {
  'in upper case, or another piece': (piece, place, pieces) =>
    place % 2 ? piece.toUpperCase() : pieces[place + 1],
  'pairs that differ only at the end': (piece, place) =>
    `${(place % 2 ? piece.toUpperCase() : piece).slice(0, -1)}#`,
}

export const peerCases = p => [
  { label: 'capitalize, against lodash', peer: lodash.capitalize, ours: p.capitalize },
  { label: 'kebabCase, against lodash', peer: lodash.kebabCase, ours: p.kebabCase },
  {
    label: 'toBase64, against Buffer',
    peer: piece => Buffer.from(piece).toString('base64'),
    ours: p.toBase64,
  },
  {
    label: 'percentEncode, against encodeURIComponent',
    peer: encodeURIComponent,
    ours: p.percentEncode,
  },
  ...Object.entries(PAIRS).map(([pairs, otherOf]) => ({
    label: `equalsIgnoreCase, against normalizing and lowercasing both: ${pairs}`,
    inputsOf: pairsOf(otherOf),
    peer: pair => lowered(pair[0]) === lowered(pair[1]),
    ours: pair => p.equalsIgnoreCase(pair[0])(pair[1]),
  })),
  {
    label: 'nfkcCaseFold, against NFKC, lowercase, NFKC',
    peer: piece => piece.normalize('NFKC').toLowerCase().normalize('NFKC'),
    ours: p.nfkcCaseFold,
  },
  {
    label: 'searchKey with loose, against NFKD, strip marks, lowercase',
    peer: piece => piece.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase(),
    ours: p.searchKey({ loose: true }),
  },
]
