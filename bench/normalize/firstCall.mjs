// Prints the milliseconds of one first call, in this fresh process: firstCall.mjs FUNCTION < TEXT
import { readFileSync } from 'node:fs'
import * as library from 'ponystring'

const text = readFileSync(0, 'utf8')
const normalize = library[process.argv[2]]
performance.now()
const start = performance.now()
normalize(text)
console.log(performance.now() - start)
