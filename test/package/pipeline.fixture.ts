// Compiled with Node's types by pipeline.package.js. A wrong type is a compile error.
import { createReadStream, createWriteStream } from 'node:fs'
import { Duplex, pipeline as withCallback } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'
import { decodeChunks, linesFromChunks, linesFromChunksWith, normalizeChunks } from 'ponystring'
import type { Units } from 'ponystring'
import * as Str from 'ponystring/fp/string'

const [input, output] = [createReadStream('a'), createWriteStream('b')]
declare const bytes: AsyncIterable<Uint8Array>
declare const views: AsyncIterable<Units>

pipeline(input, decodeChunks('utf-8'), output)
pipeline(input, normalizeChunks(), output)
pipeline(input, linesFromChunks, output)
pipeline(input, linesFromChunksWith({ unicodeEnds: false }), output)
pipeline(bytes, decodeChunks(), normalizeChunks(), linesFromChunks, output)
pipeline(() => bytes, decodeChunks(), Str.normalizeChunks(), Str.linesFromChunks, output)
pipeline(input, createGunzip(), decodeChunks(), normalizeChunks(), createGzip(), output)
withCallback(input, decodeChunks(), normalizeChunks(), output, error => error?.code)
input.compose(decodeChunks())
Duplex.from(normalizeChunks())

// The stage after ours infers what it gets.
pipeline(
  input,
  decodeChunks(),
  linesFromChunksWith({ unicodeEnds: false }),
  async function* (lines) {
    for await (const line of lines) {
      // @ts-expect-error A line is a string, and not `any`.
      line.subarray(0)
      yield line.toUpperCase()
    }
  },
  output,
)
pipeline(input, decodeChunks(), normalizeChunks(), async chunks => {
  for await (const chunk of chunks) JSON.parse(chunk)
})
pipeline(input, Str.decodeChunks(), async results => {
  for await (const result of results) if (result._tag === 'Left') throw result.left
})
pipeline(views, linesFromChunks<AsyncIterable<Units>>, async lines => {
  for await (const line of lines) line.subarray(0)
})

// @ts-expect-error Bytes are not text.
pipeline(bytes, linesFromChunks, output)
// @ts-expect-error Nor is text bytes.
pipeline(input, decodeChunks(), decodeChunks(), output)
// @ts-expect-error A sync source gives a sync iterable, which Node refuses as a stage's result.
pipeline(['a'], normalizeChunks(), output)

export const rowsOf = async () => {
  const iterator = linesFromChunks(decodeChunks()(input))[Symbol.asyncIterator]()
  const header = await iterator.next()
  for await (const row of iterator as AsyncIterableIterator<string>) [header.value, row].join()
}
