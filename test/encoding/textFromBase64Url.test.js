import fc from 'fast-check'
import { textFromBase64Url } from 'ponystring'
import * as fp from 'ponystring/fp'
import { expect, test } from 'vitest'
import { forAll, onBoth } from '../support/text.js'

test('reads what Buffer writes, and keeps a byte order mark', () =>
  forAll(fc.constantFrom('', '\uFEFF'), fc.string({ unit: 'binary' }), (mark, rest) => {
    const encoded = Buffer.from(mark + rest).toString('base64url')
    expect(onBoth(textFromBase64Url, encoded, { strings: true })).toBe(mark + rest)
    expect(fp.textFromBase64Url(encoded)).toEqual({ _tag: 'Right', right: mark + rest })
  }))

test.each([
  ['Pz8/', /^textFromBase64Url: .* at offset 3/],
  ['Yf8', /^textFromBase64Url: .* at offset 1 .* use fromBase64Url$/],
])('refuses %s', (encoded, message) => {
  expect(() => textFromBase64Url(encoded)).toThrow(SyntaxError)
  expect(fp.textFromBase64Url(encoded).left.message).toMatch(message)
})
