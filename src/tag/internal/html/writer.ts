import { checkLength } from '../../../core/check/checks.js'
import { holesIn, type Refusal } from '../holes.js'

/** Writes a stretch of the template with one or more holes, the first of which has this index. */
export type Writer = (values: readonly unknown[], index: number) => string

/** Joins pieces of source. Those at even places are markup, and each of the others has a writer. */
export const joinWriters = (pieces: readonly string[], writers: readonly Writer[]): Writer => {
  const markup = pieces.filter((_, place) => place % 2 === 0)
  if (markup.length === 2 && !markup[0] && !markup[1]) return writers[0]
  const firsts = [0]
  writers.forEach((_, place) => firsts.push(firsts[place] + holesIn(pieces[2 * place + 1])))
  // `interleave` would make a closure on each call, and a page makes thousands of calls.
  return (values, index) => {
    let written = markup[0]
    for (let place = 0; place < writers.length; place++) {
      const text = writers[place](values, index + firsts[place])
      checkLength('html', written.length + text.length + markup[place + 1].length)
      written = written + text + markup[place + 1]
    }
    return written
  }
}

/** Gives a writer to each piece of the source that the pattern captures, which must be every hole. */
export const writerOver = (
  source: string,
  pattern: RegExp,
  writerFor: (piece: string, before: string) => Writer,
): Writer => {
  const pieces = source.split(pattern)
  const writers: Writer[] = []
  let before = pieces[0]
  for (let place = 1; place < pieces.length; place += 2) {
    const piece = pieces[place]
    writers.push(holesIn(piece) ? writerFor(piece, before) : () => piece)
    before += piece + pieces[place + 1]
  }
  return joinWriters(pieces, writers)
}

/** Writes each hole of the source with what `prepare` makes for it, given the source before it. */
export const eachHole = (
  source: string,
  prepare: (before: string) => (value: unknown) => string,
): Writer =>
  writerOver(source, /(\0)/, (_, before) => {
    const write = prepare(before)
    return (values, index) => write(values[index])
  })

export const checkNoOpenReference = (source: string, refuse: Refusal): void => {
  if (/&[#\w]*\0/.test(source)) refuse('a value could finish the entity; write "&" as &amp;')
}
