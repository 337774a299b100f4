// The three mappings of a whole text. To a neighbour, a mapping is only a value to pass on.

export { FOLD } from '../internal/fold.js'
export { LOWER } from '../internal/lower.js'
export { type CaseMap, mapCase } from '../internal/mapCase.js'
export { UPPER } from '../internal/upper.js'
