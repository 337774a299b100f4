// Makes one call in two builds, and gives what came of it as plain data.
import { isDeepStrictEqual, types } from 'node:util'
import { string } from '../support/text.js'
import { codeOfCall, evaluate, valueIn } from './code.js'

/** A result as plain data. Views stay views, so that a change of kind shows. */
const plain = (library, value) => {
  if (typeof value === 'function') throw new Error('calls.js lacks the first call')
  if (Object(value) !== value || ArrayBuffer.isView(value) || types.isRegExp(value)) return value
  if (value._tag === 'Left') return { _tag: 'Left', threw: value.left.name }
  const tag = value[Symbol.toStringTag]
  if (tag === 'Attributes') return String(library.html`<a ${value}>`)
  if (['Html', 'Json', 'Url', 'Xml'].includes(tag)) return String(value)
  if (Symbol.iterator in value) return Array.from(value, item => plain(library, item))
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(library, item)]))
}

const outcomeOf = (library, run) => {
  try {
    return plain(library, run())
  } catch (error) {
    return { threw: error.name }
  }
}

/** For corrections, a view reads as a string, and an `Either` as the result of the root's function. */
const readable = value => {
  if (types.isUint16Array(value)) return string(value)
  if (value?._tag === 'Right') return readable(value.right)
  if (value?._tag === 'Left') return { threw: value.threw }
  if (Array.isArray(value)) {
    const left = value.find(item => item?._tag === 'Left')
    return left ? readable(left) : value.map(readable)
  }
  return value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, readable(item)]))
    : value
}

/** An excerpt does not show why it moved, so it is compared together with the hits in its text. */
export const observed = library => ({
  ...library,
  excerptByQuery: (query, max, { ellipsis, ...options } = {}) => {
    const excerptOf = library.excerptByQuery(query, max, { ellipsis, ...options })
    const piecesOf = library.highlightQuery(query, options)
    return text => ({ excerpt: excerptOf(text), pieces: piecesOf(text) })
  },
})

/** `runIn` gives a function that makes the call. It runs twice, since a cache may change the second. */
const compare = (builds, runIn) => {
  const [released, today] = builds.map(library => {
    const run = runIn(library)
    return [outcomeOf(library, run), outcomeOf(library, run)]
  })
  const turn = isDeepStrictEqual(released[0], today[0]) ? 1 : 0
  const differs = !isDeepStrictEqual(released[turn], today[turn])
  return { differs, before: readable(released[turn]), after: readable(today[turn]) }
}

/** Compares a call that is given as argument lists. `builds` are the release's library and today's. */
export const compareCall = (builds, name, call) => {
  const results = compare(builds, library => {
    let prepared
    return () => {
      const lists = valueIn(library, call)
      prepared ??= lists.length > 1 ? library[name](...lists[0]) : library[name]
      return prepared(...lists.at(-1))
    }
  })
  return { ...results, call: results.differs ? codeOfCall(name, call) : undefined }
}

/** Compares a call that is given as code. */
export const compareCode = (builds, call) => ({
  ...compare(builds, library => () => evaluate(library, call)),
  call,
})
