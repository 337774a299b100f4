// Other libraries call a function with a context beside the value.
import { Readable } from 'node:stream'
import { body } from 'express-validator'
import Handlebars from 'handlebars'
import Joi from 'joi'
import * as root from 'ponystring'
import * as fp from 'ponystring/fp'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { firstCallOf } from '../support/firstCalls.js'
import { outcome } from '../support/text.js'

const underZod = (run, value) => z.unknown().transform(run).parse(value)

const underHandlebars = (run, value) => {
  let result
  const helper = (...args) => void (result = run(...args))
  Handlebars.compile('{{helper value}}')({ value }, { helpers: { helper } })
  return result
}

/** One of these suits each function of one value. */
const VALUES = ['Hello Wörld', 'abcd', 'MFRGG===', 'data:,a', 'g', Uint8Array.of(0x68, 0x69)]

/** Each function that needs only its value, and what each first call returns. */
const callbacks = [root, fp].flatMap(library =>
  Object.entries(library)
    .filter(([, run]) => typeof run === 'function')
    .map(([name, run]) => [name, firstCallOf(name) ? run(...firstCallOf(name)) : run])
    .map(([name, run]) => [name, run, VALUES.filter(value => !outcome(() => run(value))?.threw)])
    .filter(([, , values]) => values.length > 0),
)

test('the functions of the text alone are among the callbacks', () =>
  expect(callbacks.map(([name]) => name)).toEqual(
    expect.arrayContaining(['slugify', 'decodeText', 'dedent', 'fromBase32', 'truncate']),
  ))

test.each(callbacks)('%s under Zod and Handlebars', (_, run, values) => {
  for (const value of values)
    for (const under of [underZod, underHandlebars])
      expect(outcome(() => under(run, value))).toEqual(outcome(() => run(value)))
})

test('under Joi, express-validator and a stream', async () => {
  expect(Joi.attempt('Été 2020', Joi.string().custom(root.slugify))).toBe('ete-2020')

  const request = { body: { title: 'the sea' } }
  await body('title').customSanitizer(root.toTitleCase).run(request)
  expect(request.body.title).toBe('The Sea')

  const files = Readable.from([Buffer.from('hé')])
  expect(await files.map(root.decodeText).toArray()).toEqual(['hé'])
})
