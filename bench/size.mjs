import { measureEdition, measurePeers } from '../scripts/sizes/measure.mjs'
import { table } from './measure.mjs'

const editions = await Promise.all(['root', 'lite', 'unicode18'].map(measureEdition))
const peers = await measurePeers()

table(
  'Bytes, minified and gzipped',
  ['Import', 'Root', 'Lite', 'Unicode 18', 'Usual package'],
  Object.entries(peers).map(([key, { name, bytes }]) => [
    key,
    ...editions.map(sizes => sizes[key] ?? ''),
    `${name} ${bytes}`,
  ]),
)
