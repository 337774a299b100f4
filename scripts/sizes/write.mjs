// Records anew what each import of the built package weighs.
import { writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { measureEdition, measurePeers } from './measure.mjs'
import { RECORD } from './record.mjs'

const [root, lite] = await Promise.all(['root', 'lite'].map(measureEdition))

const record = {
  about: 'Bytes after esbuild has bundled and minified, and gzip -9. "npm run sizes" writes this.',
  imports: Object.fromEntries(
    Object.keys(root).map(key => [key, { root: root[key], lite: lite[key] }]),
  ),
  peers: await measurePeers(),
}
const style = { ...(await resolveConfig(RECORD)), filepath: RECORD }
writeFileSync(RECORD, await format(JSON.stringify(record), style))
