// The comparison on names, titles and messages. It runs on any engine.
import { flat, force, geometricMean, measureInRounds } from '../measure.mjs'

const SIZES = [16, 48, 200]
const PIECES = 40

/** Pieces of one size from all over a text. */
export const piecesOf = (text, size) =>
  Array.from({ length: PIECES }, (_, place) => {
    const start = Math.floor((place * (text.length - size)) / PIECES)
    return flat(text.slice(start, start + size))
  })

/** The pieces of a text, in NFC and in NFD, that a form changes or does not. */
const normalizing = (library, label, form, isChanged) => ({
  label: `${label}, pieces that ${isChanged ? 'change' : 'do not change'}`,
  inputsOf: (text, size) =>
    ['NFC', 'NFD']
      .flatMap(given => piecesOf(text.normalize(given), size))
      .filter(piece => (piece.normalize(form) !== piece) === isChanged),
  peer: piece => piece.normalize(form),
  ours: library[form.toLowerCase()],
})

/** The comparisons whose peer is a string method. Those with one label make one row. */
export const nativeCases = library => [
  ...Object.entries({ 'nfc and nfd': ['NFC', 'NFD'], 'nfkc and nfkd': ['NFKC', 'NFKD'] }).flatMap(
    ([label, forms]) =>
      [true, false].flatMap(isChanged =>
        forms.map(form => normalizing(library, label, form, isChanged)),
      ),
  ),
  ...[
    { peer: piece => piece.toLowerCase(), ours: library.toLowerCase },
    { peer: piece => piece.toUpperCase(), ours: library.toUpperCase },
  ].map(sides => ({ label: 'toLowerCase and toUpperCase', ...sides })),
]

const taskOf = (run, inputs) => () => {
  let sum = 0
  for (let index = 0; index < inputs.length; index++) {
    const result = run(inputs[index])
    sum += typeof result === 'string' ? force(result) : 1
  }
  return sum
}

/** For each label, a ratio for each language and size, with the nanoseconds of a call. */
export const shortRatiosOf = (cases, texts) => {
  const cells = cases
    .flatMap(({ inputsOf = piecesOf, ...sides }) =>
      Object.entries(texts).flatMap(([language, text]) =>
        SIZES.map(size => ({ ...sides, language, size, inputs: inputsOf(text, size) })),
      ),
    )
    // The processor would learn a few pieces by heart.
    .filter(({ inputs }) => inputs.length >= 8)
  const tasks = cells.map(({ peer, ours, inputs }) => [peer, ours].map(run => taskOf(run, inputs)))
  const measured = measureInRounds(tasks, 0.2).map(([peer, ours], place) => {
    const { label, language, size, inputs } = cells[place]
    const nanoseconds = [peer, ours].map(time => (time * 1e6) / inputs.length)
    return { label, language, size, nanoseconds, ratio: peer / ours }
  })
  return [...new Set(cases.map(({ label }) => label))].map(label => ({
    label,
    cells: measured.filter(cell => cell.label === label),
  }))
}

const meanOf = cells => geometricMean(cells.map(({ ratio }) => ratio))

export const SHORT_HEAD = ['Case', 'Mean', ...SIZES.map(size => `${size} code units`), 'Worst']

export const shortSummaryOf = ({ label, cells }) => [
  label,
  meanOf(cells),
  ...SIZES.map(size => meanOf(cells.filter(cell => cell.size === size))),
  Math.min(...cells.map(({ ratio }) => ratio)),
]

export const CELL_HEAD = ['Case', 'Ratio', 'Peer, ns', 'Ours, ns']

export const cellsOf = ({ label, cells }) =>
  cells.map(cell => [`${label}: ${cell.language}, ${cell.size}`, cell.ratio, ...cell.nanoseconds])
