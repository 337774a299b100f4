import { budgets, sizeOf } from '../scripts/build/bundle.mjs'
import { table } from './measure.mjs'

const rows = []
for (const [names, budget] of Object.entries(budgets))
  rows.push([names, await sizeOf(names), budget, await sizeOf(names, 'ponystring/unicode18')])
table('Bytes, minified and gzipped', ['Import', 'Size', 'Budget', 'With Unicode 18'], rows)
