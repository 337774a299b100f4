import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { sizeOf } from '../../scripts/build/bundle.mjs'
import { withFigures } from '../../scripts/docs/figures.mjs'
import { measureEdition } from '../../scripts/sizes/measure.mjs'
import { faultsOf, inKilobytes, readRecord } from '../../scripts/sizes/record.mjs'

const record = readRecord()
const [root, lite, unicode18] = await Promise.all(['root', 'lite', 'unicode18'].map(measureEdition))

test.each([
  ['root', root],
  ['lite', lite],
])('in %s, no import is more than 3%% over its record', (edition, measured) =>
  expect(faultsOf(measured, record, edition), 'if that is meant, run "npm run sizes"').toEqual([]),
)

test('Unicode 18 adds at most a tenth to an import', () =>
  expect(Object.keys(unicode18).filter(key => unicode18[key] > 1.1 * root[key])).toEqual([]))

test('every export is weighed', () =>
  expect(Object.keys(root)).toEqual(
    expect.arrayContaining([...Object.keys(ponystring), ...Object.keys(fp).map(it => `fp/${it}`)]),
  ))

test('an import that is weighed among all the others weighs what it does alone', async () =>
  expect([root.slugify, lite.nfc, root['fp/at']]).toEqual([
    await sizeOf('slugify'),
    await sizeOf('nfc', 'ponystring/lite'),
    await sizeOf('at', 'ponystring/fp'),
  ]))

test.each([
  [{ trim: 1030 }, []],
  [{ trim: 1031 }, ['trim has grown from 1000 to 1031 bytes']],
  [{ trim: 1000, pad: 1 }, ['pad has no record']],
  [{}, ['trim has a record, but is not exported']],
])('against a record of 1000 bytes, %j has the faults %j', (measured, faults) =>
  expect(faultsOf(measured, { imports: { trim: { root: 5000, lite: 1000 } } }, 'lite')).toEqual(
    faults,
  ),
)

test('kilobytes are rounded to one place, and never to nothing', () =>
  expect([30, 1149, 1150, 21000].map(inKilobytes)).toEqual(['0.1', '1.1', '1.2', '21.0']))

describe('the figures of a guide', () => {
  const sizes = {
    imports: { nfc: { root: 12340, lite: 1260 }, 'fp-ts/string': { root: 9000, lite: 4000 } },
    peers: { nfc: { name: 'unorm', bytes: 37507 }, 'fp-ts/string': { bytes: 500 } },
  }
  const tableOf = (head, row) => `| ${head} |\n| ${head.replace(/[^|]+/g, '- ')}|\n| ${row} |\n`
  const lastRowOf = async (...table) =>
    (await withFigures(sizes, 'README.md', tableOf(...table))).split('\n')[2].replace(/ +/g, ' ')

  test.each([
    ['Gzipped, in KB | Root | Lite', '| `nfc` | 12.3 | 1.3 |'],
    ['Gzipped bytes | Lite | The usual package', '| `nfc` | 1260 | unorm 37507 |'],
    ['Speed | Root | Lite', '| `nfc` | 1 | 2 |'],
  ])('under the head %j are %j', async (head, row) =>
    expect(await lastRowOf(head, '`nfc` | 1 | 2')).toBe(row),
  )

  test('are filled into a sentence, wherever its lines break', async () =>
    expect(
      await withFigures(
        sizes,
        'docs/fp-ts.md',
        '20 gzip to 1 KB, or\n2.5 KB from lite, against 3 KB.\n',
      ),
    ).toBe('20 gzip to 9.0 KB, or\n4.0 KB from lite, against 0.5 KB.\n'))

  test('are never left stale in silence', async () => {
    await expect(lastRowOf('Gzipped | Root', '`nfx` | 1')).rejects.toThrow('nfx has no record')
    await expect(lastRowOf('Gzipped | Brotli', '`nfc` | 1')).rejects.toThrow('column "Brotli"')
    await expect(withFigures(sizes, 'docs/fp-ts.md', 'It is 9 KB.')).rejects.toThrow('lacks')
  })
})
