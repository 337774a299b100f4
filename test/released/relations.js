// What corrections may say of an old and a new result, beside relations of their own.
import { isDeepStrictEqual } from 'node:util'

/** An error, or a URL that `html` would not write. */
export const isRefusal = result =>
  result?.threw !== undefined || (typeof result === 'string' && result.includes('about:invalid'))

/** Finds all that it found, in the same order, and more after them. */
export const findsMoreAfter = (before, after) =>
  after.length > before.length && isDeepStrictEqual(after.slice(0, before.length), before)

/** Finds all that it found, in the same order, and more among them. */
export const findsMoreAmong = (before, after) => {
  let kept = 0
  for (const item of after) if (isDeepStrictEqual(item, before[kept])) kept++
  return kept === before.length && after.length > kept
}

const marksOf = pieces => pieces.flatMap(({ text, found }) => Array(text.length).fill(found))
const textOf = pieces => pieces.map(({ text }) => text).join('')

/** Marks all that it marked in the same text, and more. */
export const marksMore = (before, after) => {
  const [old, marks] = [marksOf(before), marksOf(after)]
  return (
    textOf(before) === textOf(after) &&
    old.every((isMarked, at) => marks[at] || !isMarked) &&
    marks.some((isMarked, at) => isMarked && !old[at])
  )
}
