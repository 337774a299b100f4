// Firefox's TextDecoder follows the Encoding Standard to the letter, so it is the oracle here.
import * as ponystring from 'ponystring'
import { expect, test } from 'vitest'
import { runInChromium } from '../engines/chromium.mjs'
import { runInFirefox } from '../engines/firefox.mjs'
import { libraryScript } from '../support/scripts.js'
import { codesOf, encode, HONG_KONG, misreadings, samples } from './codePages.js'

const files = [...samples, ['big5', `香港的${HONG_KONG}\n`]].map(([page, text]) => {
  const start = text.slice(0, 1000)
  return [page, [...encode(page, start)], start]
})

test.each([
  ['Chromium', runInChromium],
  ['Firefox', runInFirefox],
])('%s reads real text whole, and at every cut', async (_, run) =>
  expect(
    await run(`${libraryScript};report(${JSON.stringify(files)}.map(([page, bytes, text]) =>
      (${misreadings})(ponystring, page, Uint8Array.from(bytes), text)))`),
  ).toEqual(files.map(() => [])),
)

const numbered = (prefix, numbers) => numbers.split(' ').map(number => prefix + number)
const PAGES = [
  ...numbered('iso-8859-', '2 3 4 5 6 7 8 8-i 10 13 14 15 16'),
  ...numbered('windows-', '874 1250 1251 1252 1253 1254 1255 1256 1257 1258'),
  ...'ibm866 koi8-r koi8-u macintosh x-mac-cyrillic x-user-defined'.split(' '),
  ...'gbk gb18030 big5 euc-jp iso-2022-jp shift_jis euc-kr'.split(' '),
]

/** For each page, a hash of what every code and some seeded noise decode to. It runs in any realm. */
const hashes = (pages, codesOf, decoderOf) => {
  const escapes = ['(B', '(I', '(J', '$B'].map(set => [27, set.charCodeAt(0), set.charCodeAt(1)])
  const pieces = [...escapes, 0, 10, 27, 36, 48, 65, 92, 127, 128, 129, 142, 143, 161, 176, 255]
  let seed = 151
  const random = count => (seed = (seed * 48271) % 2147483647) % count
  // The last byte ends an escape that was cut, which we count as one fault and the standard as two.
  const noise = Array.from({ length: 5000 }, () =>
    [Array.from({ length: random(8) }, () => pieces[random(pieces.length)]), 32].flat(2),
  )
  const hashOf = page => {
    const decode = decoderOf(page)
    let hash = 0
    for (const bytes of [...codesOf(page), ...noise])
      for (const character of `${decode(Uint8Array.from(bytes))}\n`)
        hash = (Math.imul(hash, 31) + character.codePointAt(0)) | 0
    return hash
  }
  return Object.fromEntries(pages.map(page => [page, hashOf(page)]))
}

const ours = p => page => p.decodeAs(page, { keepBom: true })
const native = page => bytes => new TextDecoder(page).decode(bytes)
const hashesOf = decoderOf =>
  `${libraryScript};report((${hashes})(${JSON.stringify(PAGES)}, ${codesOf}, ${decoderOf}))`

test('every code and fault of every page reads as the standard says', async () => {
  const standard = await runInFirefox(hashesOf(native))
  expect(await runInFirefox(hashesOf(`(${ours})(ponystring)`))).toEqual(standard)
  expect(await runInChromium(hashesOf(`(${ours})(ponystring)`))).toEqual(standard)

  // The reference of decodeAs names these.
  const unlikeInNode = ['iso-8859-16', 'x-user-defined', 'big5', 'euc-jp']
  const pages = PAGES.filter(page => !unlikeInNode.includes(page))
  expect(standard).toMatchObject(hashes(pages, codesOf, ours(ponystring)))
})
