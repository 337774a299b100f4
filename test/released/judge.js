// Decides whether a correction explains a difference, and whether it says enough to be one.
// A difference is the code of a `call`, with its results `before` and `after`.
import { isDeepStrictEqual } from 'node:util'
import { nameIn } from './code.js'
import { isRefusal } from './relations.js'

const amountFound = {
  matchesQuery: Number,
  scoreByQuery: Math.sign,
  rankByQuery: items => items.length,
  findAll: hits => hits.length,
  highlightQuery: pieces => Number(pieces.some(piece => piece.found)),
  excerptByQuery: ({ pieces }) => amountFound.highlightQuery(pieces),
}

/** The worst kind of difference: the call is now refused, or no longer finds what it found. */
export const isLoss = ({ call, before, after }) => {
  if (isRefusal(before) || isRefusal(after)) return !isRefusal(before)
  const amount = amountFound[nameIn(call)]
  return amount !== undefined && amount(after) < amount(before)
}

/** A relation need not guard against results of another shape, such as an error. */
const holds = (relation, before, after) => {
  try {
    return relation(before, after) === true
  } catch {
    return false
  }
}

const isRecorded = ({ calls }, { call, before, after }) =>
  calls.some(
    each => each.call === call && isDeepStrictEqual([each.before, each.after], [before, after]),
  )

/** Whether the relation covers a difference. It must not also cover the way back. */
const isRelated = ({ calls, where = /^/, relation }, { call, before, after }) => {
  const isLike = each =>
    nameIn(each.call) === nameIn(call) && (isLoss(each) || !isLoss({ call, before, after }))
  return (
    relation !== undefined &&
    calls.some(isLike) &&
    call.search(where) >= 0 &&
    holds(relation, before, after) &&
    !holds(relation, after, before)
  )
}

export const explains = (correction, difference) =>
  isRecorded(correction, difference) || isRelated(correction, difference)

const FIELDS = ['title', 'calls', 'relation', 'where']
/** `where` names a feature of a call. A longer pattern would be a parser. */
const LONGEST_WHERE = 120
/** A relation that starts or ends a refusal, or loses a hit, may fit this share of all results. */
const MOST_SINGLED_OUT = 1 / 5

const faultsOfRelation = (correction, recorded, others) => {
  const { call, before, after } = recorded
  if (!isRelated(correction, recorded))
    return [`The relation must hold for ${call}, and must not hold with its results swapped`]
  const shareOf = fits => others.filter(fits).length / others.length
  const sides = [
    ['old', shareOf(other => holds(correction.relation, other, after)), isLoss(recorded)],
    ['new', shareOf(other => holds(correction.relation, before, other)), isRefusal(before)],
  ]
  return sides
    .filter(([, share, isGrave]) => share === 1 || (isGrave && share > MOST_SINGLED_OUT))
    .map(([side, share]) => {
      const percent = Math.round(100 * share)
      return `The relation says too little of the ${side} result of ${call}: ${percent}% of other results fit too`
    })
}

/**
 * What is wrong with a correction. `resultsOf(name)` gives other results of a function, which a
 * relation must tell from the recorded ones. `differencesOf(name)` gives its random calls that differ.
 */
export const faultsOf = (correction, { resultsOf, differencesOf }) => {
  const { calls = [], relation, where } = correction
  const unknown = Object.keys(correction).filter(key => !FIELDS.includes(key))
  if (unknown.length > 0) return [`A correction has no field ${unknown}`]
  if (calls.length === 0) return ['It records no call']
  if (!relation) return where ? ['`where` explains nothing without a relation'] : []
  if (where && !(where instanceof RegExp && where.source.length <= LONGEST_WHERE))
    return [`\`where\` must be a RegExp of at most ${LONGEST_WHERE} characters`]

  const faults = calls.flatMap(recorded => {
    const others = resultsOf(nameIn(recorded.call)).filter(result => !isRefusal(result))
    return faultsOfRelation(correction, recorded, others)
  })
  const isUsedBy = ({ call }) => {
    for (const difference of differencesOf(nameIn(call)))
      if (isRelated(correction, difference)) return true
    return false
  }
  if (faults.length > 0 || calls.some(isUsedBy)) return faults
  return ['No random call needs the relation: delete it, or add such input to calls.js']
}
