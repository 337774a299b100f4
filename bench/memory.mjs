import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { table } from './measure.mjs'
import { cases } from './memory/cases.mjs'

const script = fileURLToPath(new URL('memory/peak.mjs', import.meta.url))
const peakOf = (...args) => Number(execFileSync(process.execPath, ['--expose-gc', script, ...args]))
const columns = ['string', 'view'].flatMap(kind => [10, 100].map(millions => [millions, kind]))

table(
  'Peak resident memory over the size of input and output together',
  ['Function', ...columns.map(([millions, kind]) => `${millions} million, ${kind}`)],
  Object.keys(cases).map(name => [
    name,
    ...columns.map(([millions, kind]) => peakOf(name, millions * 1e6, kind)),
  ]),
)
