import { expect, test } from 'vitest'
import { runInFirefox } from './firefox.mjs'
import { answers, questions } from './answers.js'

test('the same answers in Firefox', async () =>
  expect(await runInFirefox(questions)).toEqual(answers))
