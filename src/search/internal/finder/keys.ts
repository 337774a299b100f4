// The key of a text is the keys of its graphemes, end to end. Under `loose`, a run of spaces in it
// counts as one.

import type { Step } from '../../../core/read/pieces.js'
import { cut, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { asString, copyOf } from '../../../core/write/convert.js'
import { graphemeStep } from '../../../segment/internal/graphemeMachine.js'
import { learnLead } from './leads.js'
import type { Settings } from './options.js'

/** Keys of graphemes met so far, in a tree with a level for each code unit. */
interface Node {
  key?: string
  next?: Map<number, Node>
}

const enum CacheLimit {
  /** `leads` covers the first two planes. */
  CodePoints = 0x20000,
  /** In code units. */
  GraphemeLength = 16,
  Nodes = 8192,
  /** Each takes 512 KB. */
  Keyers = 4,
}

/** What has been learnt of the keys under one folding. */
export interface Keyer {
  /** The last of the settings that share it. */
  settings: Settings
  /** The lead of each code point met so far, and 0 for the others. */
  readonly leads: Int32Array
  root: Node
  nodes: number
}

const keyers: Keyer[] = []

/** The oldest keyer makes room for a new one. */
const adoptKeyer = (settings: Settings): Keyer => {
  for (const keyer of keyers) {
    if (keyer.settings.id !== settings.id) continue
    keyer.settings = settings
    return keyer
  }
  const leads =
    keyers[CacheLimit.Keyers - 1]?.leads.fill(0) ?? new Int32Array(CacheLimit.CodePoints)
  keyers.unshift({ settings, leads, root: {}, nodes: 0 })
  keyers.splice(CacheLimit.Keyers)
  return keyers[0]
}

/** The keyer that searches with this folding share. It may be put out of use, so do not hold on to it. */
export const keyerFor = (settings: Settings): Keyer => {
  // A search asks for each text, and settings are quicker to compare than their ids.
  for (let place = 0; place < keyers.length; place++)
    if (keyers[place].settings === settings) return keyers[place]
  return adoptKeyer(settings)
}

const nodeOf = (keyer: Keyer, text: TextLike, start: number, end: number): Node => {
  if (keyer.nodes > CacheLimit.Nodes) {
    keyer.root = {}
    keyer.nodes = 0
  }
  let node = keyer.root
  for (let index = start; index < end; index++) {
    const unit = unitAt(text, index)
    node.next ??= new Map()
    let child = node.next.get(unit)
    if (!child) {
      child = { key: undefined, next: undefined }
      node.next.set(unit, child)
      keyer.nodes++
    }
    node = child
  }
  return node
}

/** The key of the grapheme between two indices. */
export const keyOf = (
  name: string,
  keyer: Keyer,
  text: TextLike,
  start: number,
  end: number,
): string => {
  const node = end - start <= CacheLimit.GraphemeLength ? nodeOf(keyer, text, start, end) : {}
  const { settings } = keyer
  // A copy, since a grapheme may be its own key, and in V8 a slice keeps the whole text alive.
  return (node.key ??= settings.fold(name, settings, asString(copyOf(cut(text, start, end)))))
}

export const leadOf = (name: string, { leads, settings }: Keyer, codePoint: number): number =>
  codePoint < CacheLimit.CodePoints
    ? (leads[codePoint] ||= learnLead(name, settings, codePoint))
    : 0

/** The Latin, Greek and Cyrillic letters, and all before them. No two of these join, but CR and LF. */
const standsAlone = (unit: number): boolean => unit < 0x300 || (unit >= 0x370 && unit < 0x483)

/** Where the grapheme that starts here ends. To a search, CR LF is two. */
export const endOfGrapheme: Step = (text, start, length) => {
  const unit = unitAt(text, start)
  const end = start + 1
  if (unit === 0x0d || end === length) return end
  return standsAlone(unit) && standsAlone(unitAt(text, end))
    ? end
    : graphemeStep()(text, start, length)
}

export const keyOfNeedle = (name: string, settings: Settings, needle: string): string => {
  const keyer = keyerFor(settings)
  let key = ''
  for (let start = 0, end; start < needle.length; start = end) {
    end = endOfGrapheme(needle, start, needle.length)
    key += keyOf(name, keyer, needle, start, end)
  }
  return settings.loose ? key.replace(/ +/g, ' ') : key
}
