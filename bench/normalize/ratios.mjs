// The comparison with the host's String#normalize. It runs on any engine.
import { flat, force, geometricMean, measureBriefly, ratio, sink } from '../measure.mjs'

export const FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD']

/** Each text in NFC and NFD, given to each form. */
export const casesOf = (library, texts) =>
  Object.entries(texts).flatMap(([language, text]) =>
    ['NFC', 'NFD'].flatMap(given => {
      const string = flat(text.normalize(given))
      const view = library.toUnits(string)
      return FORMS.map(form => {
        const ours = library[form.toLowerCase()]
        return { language, given, form, string, view, ours }
      })
    }),
  )

export const ratiosOf = cases => {
  // Everything runs before anything is timed, so no case gets code compiled for itself alone.
  for (let pass = 0; pass < 20; pass++) {
    for (const { ours, string, view } of cases) [string, view].forEach(ours)
  }
  return cases.map(({ language, given, form, string, view, ours }) => {
    const [native, onView, onString] = measureBriefly(
      () => force(string.normalize(form)),
      () => ours(view),
      () => force(ours(string)),
    )
    return {
      language,
      label: `${language} ${given} to ${form}`,
      views: native / onView,
      strings: native / onString,
      nanoseconds: [native, onView, onString].map(time => time / string.length),
    }
  })
}

export const summaryOf = (label, ratios) => [
  label,
  ...['views', 'strings'].flatMap(kind => {
    const values = ratios.map(row => row[kind])
    return [geometricMean(values), Math.min(...values)]
  }),
]

export const SUMMARY_HEAD = ['Text', 'Views', 'Worst', 'Strings', 'Worst']

/** Pieces of 8 to 32 units that are in the form already: one ratio for each language and form. */
export const shortRatiosOf = (library, texts) =>
  Object.values(texts).flatMap(text =>
    FORMS.map(form => {
      const whole = text.normalize(form)
      const pieces = Array.from({ length: 100 }, (_, i) =>
        flat(whole.slice(i * 25, i * 25 + 8 + (i % 25))),
      )
      const ours = library[form.toLowerCase()]
      return ratio(
        () => {
          for (let i = 0; i < pieces.length; i++) sink.value = pieces[i].normalize(form)
        },
        () => {
          for (let i = 0; i < pieces.length; i++) sink.value = ours(pieces[i])
        },
      )
    }),
  )
