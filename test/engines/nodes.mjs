// The versions of Node that are tested beside the one that runs the tests.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const { engines } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)))

const nodeOf = (version, variable) => {
  const folder = fileURLToPath(new URL(`node_modules/.node/${version}`, import.meta.url))
  return { version, variable, folder, command: process.env[variable] ?? `${folder}/bin/node` }
}

/** Each is installed in its `folder`, unless the environment's `variable` says where it is. */
export const NODES = [
  nodeOf(`${engines.node.replace('>=', '')}.0`, 'OLDEST_NODE'),
  nodeOf('26.10.0', 'NEWEST_NODE'),
]
