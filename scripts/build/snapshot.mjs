// Adds what is new to the snapshot of the public surface. It never takes a line out.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { SNAPSHOT, surface } from './surface.mjs'

const known = existsSync(SNAPSHOT) ? readFileSync(SNAPSHOT, 'utf8').trimEnd().split('\n') : []
writeFileSync(SNAPSHOT, `${[...new Set([...known, ...surface()])].sort().join('\n')}\n`)
