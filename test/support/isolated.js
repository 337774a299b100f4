// Runs code in a process of its own. A test runner's timeout cannot interrupt a loop, and its heap
// is too large to notice a leak; a child process can be killed, and its heap can be capped.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { libraryPath } from './edition.js'

/**
 * Calls `run` with the library and `args` in a new process, and returns its result, which must be
 * JSON. `run` is sent as source, so it cannot use the variables around it.
 *
 * Choose an input that linear code handles in about a second and quadratic code in hours. The kill
 * limit then tells the two apart on any machine, and no test measures time.
 */
export const isolated = async (run, { args = [], megabytes = 200, seconds = 60 } = {}) => {
  const script = `import * as library from '${libraryPath}'
    const result = await (${run})(library, ...${JSON.stringify(args)})
    console.log(JSON.stringify({ result }))`
  const flags = [`--max-old-space-size=${megabytes}`, '--expose-gc', '--input-type=module']
  try {
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, '-e', script], {
      timeout: seconds * 1000,
      killSignal: 'SIGKILL',
    })
    return JSON.parse(stdout).result
  } catch (error) {
    if (error.killed) throw new Error(`Not linear: still running after ${seconds} s:\n${run}`)
    if (/heap out of memory/.test(error.stderr))
      throw new Error(`Not bounded: needed more than ${megabytes} MB of heap:\n${run}`)
    throw error
  }
}

/**
 * The megabytes that stay in use once `run` has returned: the heap, and the strings and buffers
 * outside it. Whatever `run` returns is kept alive, such as a first call with its cache.
 */
export const megabytesKeptBy = (run, options) =>
  isolated(
    `async (...args) => {
      const inUse = async () => {
        // The host keeps the subject of the last match, and frees buffers a moment after a collection.
        void /./.test('.')
        for (let round = 0; round < 3; round++) await new Promise(done => setTimeout(done, 10, gc()))
        const { heapUsed, external } = process.memoryUsage()
        return (heapUsed + external) / 1e6
      }
      const before = await inUse()
      globalThis.kept = await (${run})(...args)
      return (await inUse()) - before
    }`,
    options,
  )
