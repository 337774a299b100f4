import { expect, test } from 'vitest'
import { isolated } from '../support/isolated.js'

test('a file of 200 MB is read line by line in little memory', async () => {
  const read = async ({ decodeChunks, linesFromChunks }) => {
    const rows = Buffer.from(`Zoë,${'x'.repeat(93)}\r\n`.repeat(1000))
    const chunks = async function* () {
      for (let count = 0; count < 2000; count++)
        yield* [rows.subarray(0, 65_599), rows.subarray(65_599)]
    }
    let count = 0
    for await (const line of linesFromChunks(decodeChunks()(chunks())))
      if (line.length === 97) count++
    return count
  }
  expect(await isolated(read, { megabytes: 30 })).toBe(2e6)
})

test.each(['String', 'toUnits'])('a line in many chunks is linear, with %s', async kind => {
  const read = (library, kind) => {
    const chunk = (library[kind] ?? String)('x'.repeat(100))
    return Array.from(library.linesFromChunks(Array(300_000).fill(chunk)), line => line.length)
  }
  expect(await isolated(read, { args: [kind] })).toEqual([3e7])
})

test.each(['\n', '\r', '\u2029'])('a chunk of many lines is linear and lazy: %j', async end => {
  const read = ({ linesFromChunks }, end) => {
    let count = 0
    for (const line of linesFromChunks([`x${end}`.repeat(5e6)])) count += line.length
    return count
  }
  expect(await isolated(read, { args: [end], megabytes: 50 })).toBe(5e6)
})

test('a line that never ends is refused', async () => {
  const read = ({ linesFromChunks }) => {
    const chunk = 'x'.repeat(1e6)
    const chunks = function* () {
      for (;;) yield chunk
    }
    try {
      return [...linesFromChunks(chunks())]
    } catch (error) {
      return String(error)
    }
  }
  expect(await isolated(read)).toMatch(/^RangeError: linesFromChunks: result longer/)
})
