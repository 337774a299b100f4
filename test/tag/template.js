/** A template object with these literals, as the engine would make it. */
export const template = (...literals) =>
  Object.freeze(
    Object.defineProperty([...literals], 'raw', { value: Object.freeze([...literals]) }),
  )

/** Calls a tag on source in which each § is a hole. */
export const fill = (tag, source, ...values) => {
  const literals = source.split('§')
  return tag(
    template(...literals),
    ...literals.slice(1).map((_, i) => values[Math.min(i, values.length - 1)]),
  )
}
