// Workers search one text in shared memory, each for its own word. None of them copies the text.
import { isMainThread, Worker, workerData } from 'node:worker_threads'
import { count, toUnits } from 'ponystring'

if (isMainThread) {
  const text = 'Tea or coffee? Tea, please.\n'.repeat(100_000)
  const view = new Uint16Array(new SharedArrayBuffer(2 * text.length))
  view.set(toUnits(text))
  for (const word of ['Tea', 'coffee'])
    new Worker(new URL(import.meta.url), { workerData: { view, word } })
} else {
  const { view, word } = workerData
  console.log(`${word}: ${count(word)(view)}`)
}
