import { budgets, sizeOf } from '../scripts/bundle.mjs'
import { table } from './measure.mjs'

const rows = []
for (const [names, budget] of Object.entries(budgets))
  rows.push([names, await sizeOf(names), budget])
table('Bytes, minified and gzipped', ['Import', 'Size', 'Budget'], rows)
