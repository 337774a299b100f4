// The Base64 functions that take options, beside the natives of the engines that have them.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ALPHABETS, bytes, damaged, HANDLINGS } from '../encoding/base64.js'
import { libraryScript } from '../support/scripts.js'
import { NODES } from './nodes.mjs'
import { runOn } from './run.mjs'

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 151, numRuns })

const inputs = {
  handlings: HANDLINGS,
  payloads: sample(bytes, 2000).map(data => [...data]),
  texts: Object.fromEntries(ALPHABETS.map(name => [name, sample(damaged(name), 10_000)])),
}

/** Runs in the engine. */
const compare = (p, { handlings, payloads, texts }) => {
  const tally = { results: 0, errors: 0, differences: [] }
  const outcome = call => {
    try {
      return `${call()}`
    } catch (error) {
      return error.name
    }
  }
  const check = (options, input, ours, theirs) => {
    const [actual, expected] = [outcome(ours), outcome(theirs)]
    tally[/^\w+Error$/.test(expected) ? 'errors' : 'results']++
    if (actual !== expected) tally.differences.push({ options, input, actual, expected })
  }
  for (const alphabet of [...Object.keys(texts), 'unknown']) {
    for (const options of [false, true].map(omitPadding => ({ alphabet, omitPadding }))) {
      for (const data of payloads.map(payload => Uint8Array.from(payload)))
        check(
          options,
          [...data],
          () => p.toBase64With(options)(data),
          () => data.toBase64(options),
        )
    }
    for (const lastChunkHandling of [...handlings, 'unknown']) {
      const options = { alphabet, lastChunkHandling }
      for (const text of texts[alphabet] ?? ['']) {
        for (const kind of [String, p.toUnits])
          check(
            options,
            text,
            () => p.fromBase64With(options)(kind(text)),
            () => Uint8Array.fromBase64(text, options),
          )
      }
    }
  }
  return { ...tally, differences: tally.differences.slice(0, 5) }
}

test.each(['Bun', `Node ${NODES.at(-1).version}`])(
  'the same as the natives of %s',
  async engine => {
    const script = `${libraryScript};report((${compare})(ponystring, ${JSON.stringify(inputs)}))`
    const { results, errors, differences } = await runOn(engine, script)
    expect(differences).toEqual([])
    expect(Math.min(results, errors)).toBeGreaterThan(40_000)
  },
)
