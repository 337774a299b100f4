export { graphemeAt } from './graphemeAt.js'
export { graphemeLength } from './graphemeLength.js'
export { graphemes } from './graphemes.js'
export { hasMixedScripts } from './hasMixedScripts.js'
export { lineSegments } from './lineSegments.js'
export { padEndGraphemes } from './padEndGraphemes.js'
export { padStartGraphemes } from './padStartGraphemes.js'
export { reverse } from './reverse.js'
export { safeFileName } from './safeFileName.js'
export { safeFileNameWith } from './safeFileNameWith.js'
export { sentences } from './sentences.js'
export { sliceGraphemes } from './sliceGraphemes.js'
export { splitToFit } from './splitToFit.js'
export { stripInvisible } from './stripInvisible.js'
export { truncate } from './truncate.js'
export { truncateAtWord } from './truncateAtWord.js'
export type {
  SafeFileNameOptions,
  SplitToFitOptions,
  TruncateAtWordOptions,
  TruncateOptions,
  TruncatePosition,
  TruncateUnit,
} from './types.js'
export { words } from './words.js'
export { wordSegments } from './wordSegments.js'
