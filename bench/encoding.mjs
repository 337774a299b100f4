import base64js from 'base64-js'
import { decodeHTML, encodeHTML, escapeUTF8 } from 'entities'
import escapeHtml from 'escape-html'
import { Base64 } from 'js-base64'
import { Buffer } from 'node:buffer'
import { TextDecoder, TextEncoder } from 'node:util'
import * as p from 'ponystring'
import { markupOf } from '../test/support/corpus.js'
import { flat, force, measure, table } from './measure.mjs'
import { isPortable } from './options.mjs'
import { corpus } from './texts.mjs'

/** The fastest peer's time over ours. Strings are read, so that a rope is paid for. */
const row = (label, input, ours, ...peers) => {
  const task = run => () => {
    const result = run(input)
    return typeof result === 'string' ? force(result) : result
  }
  const [mine, ...theirs] = measure(task(ours), ...peers.map(task))
  return [label, Math.min(...theirs) / mine]
}

const about100KB = text => flat(text.repeat(Math.ceil(1e5 / Buffer.byteLength(text))))
const texts = {
  ASCII: about100KB(corpus.eng.replace(/[^\0-\x7f]/g, '-')),
  'all scripts': about100KB(
    Object.values(corpus)
      .map(text => text.slice(0, 2000))
      .join(''),
  ),
}
const bytes = new TextEncoder().encode(texts['all scripts'])
const base64 = flat(Buffer.from(bytes).toString('base64'))
const head = ['Case', 'Ratio']

const token = bytes.subarray(0, 100)
table(
  'The time of toBase64 or fromBase64, or of their Url twins, over that of the With function',
  ['Function', 'Options', '100 bytes', '100 KB'],
  [
    ...[
      {},
      { omitPadding: true },
      { alphabet: 'base64url', omitPadding: true },
      { alphabet: 'base64url' },
    ].map(options => [
      'toBase64With',
      options,
      options.alphabet ? p.toBase64Url : p.toBase64,
      data => data,
    ]),
    ...['loose', 'strict', 'stop-before-partial'].map(lastChunkHandling => [
      'fromBase64With',
      { lastChunkHandling },
      p.fromBase64,
      data => flat(p.toBase64(data)),
    ]),
  ].map(([name, options, plain, inputOf]) => [
    name,
    JSON.stringify(options),
    // Neither size is a multiple of three, so each has padding.
    ...[token, bytes.subarray(0, 1e5)].map(
      data => row('', inputOf(data), p[name](options), plain)[1],
    ),
  ]),
)

if (isPortable) {
  // js-base64 was loaded without the host's functions too, so it takes its own portable path.
  table('Portable paths on 100 KB: the faster of base64-js and js-base64 over ours', head, [
    row('toBase64, bytes', bytes, p.toBase64, base64js.fromByteArray, Base64.fromUint8Array),
    row('fromBase64', base64, p.fromBase64, base64js.toByteArray, Base64.toUint8Array),
    row('toBase64, text', texts['all scripts'], p.toBase64, Base64.encode),
    row('textFromBase64', base64, p.textFromBase64, Base64.decode),
  ])
} else {
  const markup = flat(markupOf('eng'))
  const dense = flat('<a href="/x?a=1&b=2" class=\'c\'>link</a> '.repeat(250))
  const prose = flat(corpus.eng.replaceAll('Everyone', '"Everyone\'s"'))
  table('The faster of entities and escape-html over ours', head, [
    ...Object.entries({
      prose,
      markup,
      'dense markup': dense,
      'a short name': flat("Tom O'Hara"),
    }).map(([label, text]) =>
      row(`escapeHtml, ${label}`, text, p.escapeHtml, escapeHtml, escapeUTF8),
    ),
    ...Object.entries({
      prose: encodeHTML(corpus.fra),
      markup: escapeHtml(markup),
      'numeric references': p.encodeEntities(corpus.rus),
    }).map(([label, text]) =>
      row(`decodeEntities, ${label}`, flat(text), p.decodeEntities, decodeHTML),
    ),
  ])

  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()]
  table("100 KB: the host's time over ours", head, [
    ...Object.entries(texts).flatMap(([label, text]) => [
      row(`encodeUtf8, ${label}`, text, p.encodeUtf8, input => encoder.encode(input)),
      row(`decodeText, ${label}`, encoder.encode(text), p.decodeText, input =>
        decoder.decode(input),
      ),
      row(`decodeUtf8, ${label}`, encoder.encode(text), p.decodeUtf8, input =>
        decoder.decode(input),
      ),
    ]),
    row('toBase64, bytes', Buffer.from(bytes), p.toBase64, input => input.toString('base64')),
    row('toBase64, text', texts['all scripts'], p.toBase64, input =>
      Buffer.from(input).toString('base64'),
    ),
    row('fromBase64', base64, p.fromBase64, input => Buffer.from(input, 'base64')),
    row('toBase64Url', Buffer.from(bytes), p.toBase64Url, input => input.toString('base64url')),
    row('fromBase64Url', flat(p.toBase64Url(bytes)), p.fromBase64Url, input =>
      Buffer.from(input, 'base64url'),
    ),
  ])
}
