// One contract for every function that reads chunks, on every kind of source.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { addAbortSignal, Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'
import * as root from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'

const { decodeChunks, linesFromChunks, linesFromChunksWith, normalizeChunks } = root

const asBytes = text => Buffer.from(text)
const asText = text => text

/** Each function, and what it takes a chunk as. */
const STAGES = {
  decodeChunks: [decodeChunks('utf-8'), asBytes],
  'decodeChunks of fp': [fp.decodeChunks('utf-8'), asBytes],
  normalizeChunks: [normalizeChunks(), asText],
  linesFromChunks: [linesFromChunks, asText],
  linesFromChunksWith: [linesFromChunksWith({ unicodeEnds: false }), asText],
  'a chain of three': [
    chunks => linesFromChunks(normalizeChunks()(decodeChunks('utf-8')(chunks))),
    asBytes,
  ],
}

test('no chunk function is left out', () =>
  expect(
    Object.keys({ ...root, ...fp }).filter(name => /Chunks/.test(name) && !(name in STAGES)),
  ).toEqual([]))

const FAILURE = new Error('The disk is gone')

/** An iterator over the chunks that counts what is done to it. It throws a chunk that is an error. */
const feedOf = chunks => {
  const feed = {
    reads: 0,
    closings: 0,
    next: () => {
      const value = chunks[feed.reads++]
      if (value instanceof Error) throw value
      return { value, done: feed.reads > chunks.length }
    },
    return: () => {
      feed.closings++
      return { done: true }
    },
  }
  return feed
}

const iterable = feed => ({ [Symbol.iterator]: () => feed })

const webStream = feed =>
  new ReadableStream(
    {
      pull(controller) {
        const { done, value } = feed.next()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: feed.return,
    },
    { highWaterMark: 0 },
  )

/** A generator that has not begun holds nothing open, so these have. */
const begun = async generator => {
  await generator.next()
  return generator
}

const SYNC_SOURCES = {
  'an iterable': iterable,
  'a generator': feed =>
    begun(
      (function* () {
        try {
          yield
          for (let result; !(result = feed.next()).done;) yield result.value
        } finally {
          feed.return()
        }
      })(),
    ),
}

const ASYNC_SOURCES = {
  'an async iterable': feed => ({
    [Symbol.asyncIterator]: () => ({
      next: async () => feed.next(),
      return: async () => feed.return(),
    }),
  }),
  'an async generator': feed =>
    begun(
      (async function* () {
        try {
          yield
          for (let result; !(result = feed.next()).done;) yield result.value
        } finally {
          feed.return()
        }
      })(),
    ),
  'a Node stream': feed =>
    new Readable({
      objectMode: true,
      highWaterMark: 0,
      read() {
        this.push(feed.next().value ?? null)
      },
      destroy(error, done) {
        feed.return()
        done(error)
      },
    }),
  'a web stream': webStream,
  "a web stream without async iteration, as Safari's": feed =>
    Object.assign(webStream(feed), { [Symbol.asyncIterator]: undefined }),
}

const LINES = ['a\n', 'b\n', 'c\n', 'd\n', 'e\n', 'f\n']

const lettersOf = items =>
  items
    .map(item => item.right ?? item)
    .join('')
    .replaceAll('\n', '')

const collect = async items => {
  const all = []
  for await (const item of items) all.push(item)
  return all
}

describe.each(Object.entries(STAGES))('%s', (_, [run, chunkOf]) => {
  describe.each(Object.entries({ ...SYNC_SOURCES, ...ASYNC_SOURCES }))(
    'on %s',
    (kind, sourceOf) => {
      const isAsync = kind in ASYNC_SOURCES
      const key = isAsync ? Symbol.asyncIterator : Symbol.iterator

      const open = async (chunks = LINES) => {
        const feed = feedOf(
          chunks.map(chunk => (typeof chunk === 'string' ? chunkOf(chunk) : chunk)),
        )
        const source = await sourceOf(feed)
        const expectClosed = () =>
          expect([feed.closings, source.locked ?? false]).toEqual([1, false])
        return { feed, source, expectClosed }
      }

      test('it is async only if the source is, and reads nothing until it is asked', async () => {
        const { feed, source } = await open()
        const items = run(source)
        expect([Symbol.asyncIterator in items, Symbol.iterator in items]).toEqual([
          isAsync,
          !isAsync,
        ])
        items[key]()
        await new Promise(setImmediate)
        expect([feed.reads, feed.closings]).toEqual([0, 0])
      })

      test('a loop can go on where next() stopped', async () => {
        const { source } = await open()
        const iterator = run(source)[key]()
        const { value: header } = await iterator.next()
        expect(iterator[key]()).toBe(iterator)
        expect([lettersOf([header]), lettersOf(await collect(iterator))]).toEqual(['a', 'bcdef'])
        expect([(await iterator.next()).done, source.locked ?? false]).toEqual([true, false])
      })

      describe.each([0, 1])('after %i items', count => {
        const begin = async () => {
          const opened = await open()
          const iterator = run(opened.source)[key]()
          if (count > 0) await iterator.next()
          return { ...opened, iterator }
        }

        test('return() closes the source once, and ends the iteration', async () => {
          const { feed, iterator, expectClosed } = await begin()
          expect(await iterator.return('left')).toEqual({ value: 'left', done: true })
          expectClosed()
          await iterator.return()
          expect((await iterator.next()).done).toBe(true)
          expectClosed()
          expect(feed.reads).toBeLessThanOrEqual(3 * count)
        })

        test('so does throw(), which passes the error on', async () => {
          const { iterator, expectClosed } = await begin()
          await expect(async () => iterator.throw(FAILURE)).rejects.toBe(FAILURE)
          expect((await iterator.next()).done).toBe(true)
          expectClosed()
        })

        // Node wraps a sync iterator in a generator of its own, which must have begun.
        if (isAsync || count > 0)
          test('cancelling a web stream of the items closes the source', async () => {
            const { source, expectClosed } = await open()
            const reader = ReadableStream.from(run(source)).getReader()
            if (count > 0) await reader.read()
            await reader.cancel()
            expectClosed()
          })

        test('so does destroying a Node stream of them', async () => {
          const { source, expectClosed } = await open()
          const stream = Readable.from(run(source), { highWaterMark: 0 })
          if (count > 0) await stream[Symbol.asyncIterator]().next()
          await new Promise(resolve => stream.destroy().on('close', resolve))
          expectClosed()
        })
      })

      test('a chunk of the wrong type is refused, and the source is closed', async () => {
        const { source, expectClosed } = await open([1, ...LINES])
        await expect(collect(run(source))).rejects.toThrow(
          /^\w+Chunks\w*: expected .*, got number$/,
        )
        expectClosed()
      })

      test("the source's own error is passed on, and ends the iteration", async () => {
        const { source } = await open(['a\n', FAILURE])
        const iterator = run(source)[key]()
        await expect(collect(iterator)).rejects.toBe(FAILURE)
        expect([(await iterator.next()).done, source.locked ?? false]).toEqual([true, false])
      })

      // Node has no use for Safari's streams.
      if (isAsync && !kind.includes('Safari'))
        test('it is a stage of a pipeline', async () => {
          const { source } = await open()
          expect(lettersOf(await pipeline(() => source, run, collect))).toBe('abcdef')
        })
    },
  )
})

describe.each(Object.entries(STAGES))('%s', (_, [run]) => {
  const iteratorOf = source => run(source)[Symbol.asyncIterator]()

  describe.each([
    ['a web stream', {}],
    ["Safari's web stream", { [Symbol.asyncIterator]: undefined }],
  ])('on %s that is unread', (_, members) => {
    const streamOf = source => Object.assign(new ReadableStream(source), members)
    const failed = () => streamOf({ start: controller => controller.error(FAILURE) })

    test('return() resolves although the stream has failed, and releases it', async () => {
      const source = failed()
      expect(await iteratorOf(source).return('left')).toEqual({ value: 'left', done: true })
      expect(source.locked).toBe(false)
    })

    test("throw() passes on its own error, and not the stream's", () =>
      expect(iteratorOf(failed()).throw('mine')).rejects.toBe('mine'))

    test('a Node stream of the items is destroyed without an error', async () => {
      const stream = Readable.from(run(failed()))
      await once(stream.destroy(), 'close')
      expect(stream.errored).toBe(null)
    })

    test('return() leaves the stream to another reader', async () => {
      const source = streamOf({ start: controller => controller.enqueue('a') })
      const reader = source.getReader()
      await iteratorOf(source).return()
      expect((await reader.read()).value).toBe('a')
    })
  })

  test.each([
    ['a Node stream', signal => addAbortSignal(signal, new Readable({ read() {} }))],
    ['a web stream', signal => new ReadableStream().pipeThrough(new TransformStream(), { signal })],
  ])('closing waits for a pending read of %s, until its signal aborts', async (_, silentSource) => {
    const controller = new AbortController()
    const iterator = iteratorOf(silentSource(controller.signal))
    const read = iterator.next().catch(error => error.name)
    const closing = iterator.return()
    expect(await Promise.race([closing, setTimeout(20, 'waiting')])).toBe('waiting')
    controller.abort()
    expect([await read, (await closing).done]).toEqual(['AbortError', true])
  })
})

test.each(['normalizeChunks', 'linesFromChunks', 'linesFromChunksWith'])(
  '%s says to decode bytes first',
  name => {
    const [run] = STAGES[name]
    const advice = new RegExp(`^${name}: expected a string .*; decodeChunks makes text of `)
    for (const bytes of [Buffer.from('a'), new ArrayBuffer(1), new DataView(new ArrayBuffer(1))]) {
      expect(() => [...run([bytes])]).toThrow(advice)
      expect(() => run(bytes)).toThrow(advice)
    }
  },
)

test.each([0, 1])('a server can answer a request that it left after %i chunks', async count => {
  const server = createServer(async (request, response) => {
    const iterator = decodeChunks('utf-8')(request)[Symbol.asyncIterator]()
    if (count > 0) await iterator.next()
    await iterator.return()
    response.writeHead(413, { connection: 'close' }).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    const address = `http://127.0.0.1:${server.address().port}`
    expect((await fetch(address, { method: 'POST', body: 'text' })).status).toBe(413)
  } finally {
    server.close()
  }
})
