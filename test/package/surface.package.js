import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { SNAPSHOT, surface } from '../../scripts/surface.mjs'

const released = readFileSync(SNAPSHOT, 'utf8').trimEnd().split('\n')
const current = surface()

test('no public name, path or type is removed or changed', () =>
  expect(released.filter(line => !current.includes(line))).toEqual([]))

test('whatever is new is in the snapshot: run "npm run snapshot"', () =>
  expect(current.filter(line => !released.includes(line))).toEqual([]))

test('no public signature has any', () =>
  expect(current.filter(line => /\bany\b/.test(line))).toEqual([]))
