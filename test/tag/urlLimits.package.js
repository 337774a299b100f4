// A link from a user may be as long as a request allows. Node aborts when its heap is full, and no
// `catch` helps, so each case runs in a process of its own.
import { expect, test } from 'vitest'
import { isolated } from '../support/isolated.js'

/**
 * Calls a tag on `source`, in which each § is a hole. In a value, `…` stands for ten million copies of
 * the piece. Gives how many pieces had a result, and fails on any error but the tag's own.
 */
const fillWithRuns = (library, tag, source, values, pieces) => {
  const literals = source.split('§')
  const template = Object.freeze(Object.assign(literals, { raw: literals }))
  return pieces.filter(piece => {
    const run = piece.repeat(10_000_000)
    // Node's own URLSearchParams cannot write so much in this heap.
    const parameters = { [Symbol.toStringTag]: 'URLSearchParams', toString: () => run }
    const valueOf = value => (value === '?…' ? parameters : value.replace('…', run))
    try {
      return !String(library[tag](template, ...values.map(valueOf))).includes('about:invalid')
    } catch (error) {
      if (!error.message.startsWith(`${tag}: `)) throw error
      return false
    }
  }).length
}

const HREF = '<a href="§">'
const AFTER_BASE = '<a href="§§">'

test.each([
  // A whole link, and a base with a value after it
  ['html', HREF, ['app://…'], [',', ',a', ';', ':', '@'], 0],
  ['html', HREF, ['https://u@…'], ['.', 'a.', ':', '@', '[', '/', '\\', '\n', 'a\n', ' '], 10],
  ['html', HREF, ['…'], ['/', '/a', ':', ' ', '\t'], 5],
  ['html', AFTER_BASE, ['app://…', 'a'], [',', ',a'], 0],
  ['html', AFTER_BASE, ['https://…', '-a'], ['a.', '@', ':'], 2],
  ['html', AFTER_BASE, ['https://a.example…', '.'], ['/', '/a', '/.', '\\a', '#', '?&'], 4],
  // Each role of a value
  ['url', '§://a', ['a…'], ['+', ':'], 1],
  ['url', 'https://§:b@a.example', ['…'], ['@', ':'], 2],
  ['url', 'https://§/', ['…'], ['.', 'a.', '1.', ':', '1:', '::', '@', '/'], 1],
  ['url', 'app://§;a=§', ['…', 'a'], [',', ';', ':'], 3],
  ['url', 'https://a.example:§/', ['…'], [':'], 0],
  ['url', 'https://a.example§', ['/.a…'], ['/', '/a', '/.', '@', '%', '/ ', '?', '#', '\\'], 8],
  ['url', 'file://§', ['/…'], ['/', '/a', '?/'], 3],
  ['url', '/§?q=§#§', ['', '', '…'], ['/', '&', '#'], 3],
  ['url', 'app://a?§', ['?…'], ['+', '&'], 2],
  ['url', 'mailto:§', ['…'], ['@', ',', ',@'], 3],
  ['url', 'tel:§', ['…'], ['+', '+ '], 2],
  ['url', 'data:§,a', ['a/b…'], [';', ';a=', '"', '"a'], 4],
  ['url', 'data:a/b;base64,§', ['…'], ['/', '+='], 2],
  // A URL inside other syntax
  ['html', '<img srcset="§ 2x">', ['/…'], [',', ' ', 'a ', '/a'], 4],
  ['html', '<img srcset="§">', ['a …'], [',', '(', 'a('], 3],
  ['html', '<p style="background: url(§)">', ['/…'], ['(', 'a)'], 2],
])('%s takes %s with %j and ten million of %j in 256 MB', async (...args) => {
  const accepted = args.pop()
  expect(await isolated(fillWithRuns, { args, megabytes: 256, seconds: 240 })).toBe(accepted)
})

test('an image of 10 MB works as a data: URL', async () => {
  const isIntact = await isolated(
    ({ html, url }) => {
      const bytes = Uint8Array.from(
        { length: 10_000_000 },
        (_, index) => (index * 2654435761) >>> 24,
      )
      const base64 = Buffer.from(bytes).toString('base64')
      const image = `data:image/png;base64,${base64}`
      return [
        url`data:${'image/png'};base64,${base64}` === image,
        String(html`<img src="${image}">`) === `<img src="${image}">`,
        String(html`<img src="data:image/png;base64,${base64}">`) === `<img src="${image}">`,
        String(html`<img srcset="${image} 2x">`) === `<img srcset="${image} 2x">`,
        String(html`<p style="a: url(${image})">`) === `<p style="a: url(${image})">`,
      ]
    },
    { megabytes: 256 },
  )
  expect(isIntact).toEqual([true, true, true, true, true])
})

test('a URL that encoding makes too long is a RangeError that names the tag', async () => {
  const error = await isolated(
    ({ url }) => {
      try {
        // The spaces just fit once they are encoded, and the letters do not.
        url`file://${`/${' '.repeat(178_000_000)}${'a'.repeat(3_000_000)}`}`
      } catch (error) {
        return `${error}`
      }
    },
    { megabytes: 1500, seconds: 240 },
  )
  expect(error).toBe('RangeError: url: result longer than 2^29 - 24 code units')
})
