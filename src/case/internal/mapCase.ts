import { checkText, Limit } from '../../core/check/checks.js'
import { isAsciiString, isLatin1 } from '../../core/read/ascii.js'
import { isHigh, like, widthOf } from '../../core/read/read.js'
import { fillWindow, inputWindow, kernelOutput, pointIn, Window } from '../../core/read/window.js'
import type { Like, TextLike } from '../../core/types.js'
import { unload } from '../../core/write/scratch.js'
import { createSink, drain, putPoint, replaceRange, type Sink } from '../../core/write/sink.js'
import { mappingAt } from '../../trie/mappingAt.js'
import type { MappingTrie } from '../../trie/trie.js'
import { Sigma } from './sigma.js'

/** Where each mapping's part of the kernel's cache begins. */
export const enum CacheOffset {
  Lower = 0,
  Upper = 0x10000,
  Fold = 0x20000,
}

const enum Cache {
  Size = 0x30000,
  /** Masking an offset tells V8 that adding to it cannot overflow. */
  OffsetMask = 0x30000,
}

export interface CaseMap {
  readonly trie: MappingTrie
  readonly offset: CacheOffset
  /** What a capital sigma at an index becomes, where that depends on its context. */
  readonly sigma?: (text: TextLike, index: number) => number
  /**
   * Whether the host's own method gives this mapping on all of Latin-1, once that has been tried.
   */
  hostKnowsLatin1?: boolean
}

const createKernel = () => {
  const input = inputWindow()
  const output = kernelOutput().units
  /** What each code unit met so far becomes, if that is always one code unit. */
  const cache = new Uint16Array(Cache.Size)

  const changeAt = (offset: number, index: number): number =>
    cache[offset + input[index]] ^ input[index]

  /** Most scripts have no case, and reading four code units a turn passes them more quickly. */
  const skipUnchanged = (offset: number): number => {
    let index = 0
    while (
      !(
        changeAt(offset, index) |
        changeAt(offset, index + 1) |
        changeAt(offset, index + 2) |
        changeAt(offset, index + 3)
      )
    ) {
      index = (index + 4) & Window.Mask
    }
    while (!changeAt(offset, index)) index++
    return index
  }

  /** Not 0 once a code unit of the window has changed. */
  let change = 0

  /** Maps code units as long as the cache knows them, two a turn. Gives where it stopped. */
  const mapKnown = (offset: number, start: number, growth: number): number => {
    let index = start | 0
    let difference = 0
    for (; ; index = (index + 2) & Window.Mask) {
      const first = cache[offset + input[index]]
      if (first === 0) break
      difference |= first ^ input[index]
      output[index + growth] = first
      const second = cache[offset + input[index + 1]]
      if (second === 0) {
        index++
        break
      }
      difference |= second ^ input[index + 1]
      output[index + growth + 1] = second
    }
    change |= difference
    return index
  }

  /** Maps the code point at an index by the trie. Gives how many code units it becomes. */
  const mapByTrie = (map: CaseMap, index: number, target: number): number => {
    const codePoint = pointIn(input, index)
    const mapping = mappingAt(map.trie, codePoint)
    if (mapping) {
      output.set(mapping, target)
      change = 1
    }
    const length = mapping ? mapping.length : putPoint(output, target, codePoint) - target
    if (length === 1 && !isHigh(codePoint)) cache[map.offset + codePoint] = output[target]
    return length
  }

  /**
   * Maps the window, which begins at `start` in the text, into the output. Gives the length of the
   * result, or 0 if nothing changes.
   */
  return (map: CaseMap, text: TextLike, start: number, end: number): number => {
    const offset = map.offset & Cache.OffsetMask
    if (skipUnchanged(offset) >= end) return 0
    change = 0
    let growth = 0
    for (let index = 0; (index = mapKnown(offset, index, growth)) < end;) {
      const width = widthOf(pointIn(input, index))
      if (input[index] === Sigma.Capital && map.sigma) {
        output[index + growth] = map.sigma(text, start + index)
        change = 1
      } else growth += mapByTrie(map, index, index + growth) - width
      index += width
    }
    return change ? end + growth : 0
  }
}

let kernel: ReturnType<typeof createKernel> | undefined

const mapByTables = <T extends TextLike>(name: string, map: CaseMap, text: T): Like<T> => {
  const { length } = checkText(name, text)
  kernel ||= createKernel()
  let sink: Sink<T> | undefined
  for (let start = 0, size; start < length; start += size) {
    size = fillWindow(text, start)
    const written = kernel(map, text, start, size)
    if (written === 0) continue
    if (size === length) return unload(text, kernelOutput(), written)
    sink ||= createSink(name, text)
    replaceRange(sink, start, start + size, kernelOutput(), written)
  }
  return sink ? drain(sink) : like(text)
}

const mapByHost = (map: CaseMap, string: string): string =>
  map.offset === CacheOffset.Upper ? string.toUpperCase() : string.toLowerCase()

const agreesOnLatin1 = (name: string, map: CaseMap): boolean => {
  const latin1 = String.fromCharCode(...Array(0x100).keys())
  return mapByHost(map, latin1) === mapByTables(name, map, latin1)
}

/**
 * The host's own mapping is right on ASCII on every engine. The rest of Latin-1 does not depend on
 * Unicode's version either, so the host gets that too if it passes a trial. Folding never does.
 */
const isForHost = (name: string, map: CaseMap, string: string): boolean => {
  // Each ß becomes two letters, and the host has an error of its own for too long a result.
  if (!isLatin1(string) || 2 * string.length > Limit.Length) return false
  if (map.hostKnowsLatin1 || isAsciiString(string)) return true
  if (map.hostKnowsLatin1 === undefined) map.hostKnowsLatin1 = agreesOnLatin1(name, map)
  return map.hostKnowsLatin1
}

export const mapCase = <T extends TextLike>(name: string, map: CaseMap, text: T): Like<T> =>
  typeof text === 'string' && isForHost(name, map, text)
    ? like(mapByHost(map, text))
    : mapByTables(name, map, text)
