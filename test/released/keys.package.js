// People store keys, so a key function must give the same result in every release. Each digest was
// taken from version 0.1.0. If one differs, mend the code: never write the new digest here.
import { createHash } from 'node:crypto'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { string, view } from '../support/text.js'

/** Short text takes other paths than a document does. A cut may part a letter from its marks. */
const piecesOf = text => {
  const pieces = []
  for (let start = 0; start < text.length; start += pieces.at(-1).length)
    pieces.push(text.slice(start, start + [5, 16, 48, 200, 700][pieces.length % 5]))
  return pieces
}

/** Every declaration whole and in pieces, with every seventh of those as a view. */
const inputs = [...languages]
  .sort()
  .map(textOf)
  .flatMap(text => [text, ...piecesOf(text)])
  .map((text, place) => (place % 7 === 0 ? view(text) : text))

const digestOf = keyOf => {
  const hash = createHash('sha256')
  for (const input of inputs) hash.update(`${string(keyOf(input))}\0`, 'utf16le')
  return hash.digest('hex').slice(0, 16)
}

test.each([
  ['nfc', undefined, '31541e886b8e8b98'],
  ['nfd', undefined, '15c0284652717641'],
  ['nfkc', undefined, '3b64eae7fb9ad703'],
  ['nfkd', undefined, 'a43ac9222da1dc99'],
  ['caseFold', undefined, '94a0053daaa64d74'],
  ['nfkcCaseFold', undefined, 'b8dd821892efdf64'],
  ['stripAccents', undefined, 'b9c8d4f77e22f4eb'],
  ['deburr', undefined, '9e2414e9fbf32eba'],
  ['searchKey', {}, '15c0284652717641'],
  ['searchKey', { loose: true }, '1b8924dbcb925611'],
  ['searchKey', { loose: true, locale: 'tr' }, '1b8924dbcb925611'],
  ['searchKey', { ignoreCase: true, locale: 'lt' }, '1af5148b7f1051e0'],
  ['searchKey', { ignoreAccents: true, compatibility: true }, '078c5fbcf4b9d48e'],
  ['slugify', undefined, 'f281e2272045dd44'],
  ['slugifyWith', { locale: 'de', separator: '_', maxLength: 100 }, 'ed3f1b191bc9dccb'],
  ['camelCase', undefined, 'd39f2dc43a462785'],
  ['pascalCase', undefined, 'c2c9a01f797b4593'],
  ['snakeCase', undefined, '42e69f68009dd4c9'],
  ['kebabCase', undefined, '6c44c0a5b0f1ea59'],
  ['constantCase', undefined, '997a491e8b8f6402'],
  ['startCase', undefined, 'c0bb8a489e252117'],
  ['sentenceCase', undefined, 'c3f478c570c58cdb'],
])('%s with the options %j gives the keys that were released', (name, options, digest) =>
  expect(digestOf(options ? p[name](options) : p[name])).toBe(digest),
)
