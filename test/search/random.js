import fc from 'fast-check'
import { RUNS } from '../support/text.js'

/** A count that is meant for `npm test`, in proportion to the inputs that this run tries. */
export const scaled = count => Math.floor((count * RUNS) / 1000)

/** `forAll` for a slow property, which `npm test` tries only so many times. */
export const forSome = (count, ...args) =>
  fc.assert(fc.property(...args), {
    seed: Number(process.env.SEED ?? 151),
    numRuns: Math.max(scaled(count), 1),
  })
