// The comparisons of the lite edition. They run on any engine.
import { flat, force, geometricMean, measureBriefly } from '../measure.mjs'
import { nativeCases, shortRatiosOf } from '../short/ratios.mjs'

const CALLS = {
  slugify: p => p.slugify,
  camelCase: p => p.camelCase,
  matchesQuery: p => p.matchesQuery('droit hom'),
}

/** For each text in NFC and in NFD, the native's time over ours. */
const onDocuments = (texts, native, ours) =>
  Object.values(texts)
    .flatMap(text => ['NFC', 'NFD'].map(form => flat(text.normalize(form))))
    .flatMap(text => {
      const [theirs, mine] = measureBriefly(
        () => force(native(text)),
        () => force(ours(text)),
      )
      // Under a twentieth of a nanosecond a code unit, the native has not read the text.
      return theirs / text.length > 0.05 ? theirs / mine : []
    })

export const ratiosOfLite = (root, lite, texts) => {
  const againstRoot = Object.entries(CALLS).map(([name, call]) => ({
    label: `${name}, against the root`,
    peer: call(root),
    ours: call(lite),
  }))
  const natives = {
    nfc: text => text.normalize('NFC'),
    nfd: text => text.normalize('NFD'),
    toLowerCase: text => text.toLowerCase(),
    toUpperCase: text => text.toUpperCase(),
  }
  return {
    short: shortRatiosOf([...nativeCases(lite), ...againstRoot], texts),
    documents: Object.entries(natives).map(([name, native]) => {
      const ratios = onDocuments(texts, native, lite[name])
      return [name, geometricMean(ratios), Math.min(...ratios)]
    }),
  }
}
