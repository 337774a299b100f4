// The characters of Unicode 15.1 that a later version changed. Only on these may lite differ.
import { setOf } from '../../scripts/tables/unicode.mjs'

const changes = {
  '16.0 gave ƛ and ɤ a capital': [0x19b, 0x264],
  '17.0 gave ꟓ and ꟕ a capital': [0xa7d3, 0xa7d5],
  '17.0 made ʕ a letter without case': [0x295],
}

const changed = new Set(Object.values(changes).flat())
const unassigned = await setOf('General_Category/Unassigned')

export const isAssigned = codePoint => !unassigned.has(codePoint)
export const isChangedLater = codePoint => changed.has(codePoint)
