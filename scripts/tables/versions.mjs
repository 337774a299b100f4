import { EDITIONS } from '../build/editions.mjs'

export const DEFAULT_VERSION = EDITIONS.root.unicode

/** Each other version that has tables, by the name of its edition. */
export const LATER_VERSIONS = Object.fromEntries(
  Object.entries(EDITIONS)
    .filter(([, { unicode }]) => unicode && unicode !== DEFAULT_VERSION)
    .map(([name, { unicode }]) => [name, unicode]),
)
