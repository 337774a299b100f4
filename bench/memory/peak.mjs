// Runs one case, and prints its peak of memory over the size of its input and output.
import * as p from 'ponystring'
import { force } from '../measure.mjs'
import { cases } from './cases.mjs'

const [name, units, kind] = process.argv.slice(2)
const [prepare, piece] = cases[name]
const run = prepare(p)
const toKind = kind === 'view' ? p.toUnits : String

/** As V8 stores it at best: a string of Latin-1 takes one byte a unit. */
const bytesOf = text => text.length * (kind === 'view' || /[^\0-\xff]/.test(text) ? 2 : 1)

// The collector's nursery and the compiled code reach their full size here, and are not counted.
for (let turn = 0; turn < 20; turn++) run(toKind(piece.repeat(1e5)))
globalThis.gc()
const before = process.memoryUsage().rss

const input = p.repeat(units / piece.length)(toKind(piece))
if (kind !== 'view') force(input)
const output = run(input)
if (kind !== 'view') force(output)
const peak = 1024 * process.resourceUsage().maxRSS - before
console.log(peak / (bytesOf(input) + bytesOf(output)))
