// The comparison with the host's String#normalize. It runs on any engine.
import { flat, force, geometricMean, measureBriefly } from '../measure.mjs'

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
      form,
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
