import { checkText } from '../../core/check/checks.js'
import { isAsciiString } from '../../core/read/ascii.js'
import { isHigh, like, widthOf } from '../../core/read/read.js'
import { fillWindow, inputWindow, pointIn, Window } from '../../core/read/window.js'
import type { Like, TextLike } from '../../core/types.js'
import { append, createSink, drain, type Sink } from '../../core/write/sink.js'
import { mappingAt } from '../../trie/mappingAt.js'
import type { MappingTrie } from '../../trie/trie.js'

/** Where each mapping's part of the kernel's cache begins. */
export const enum Cached {
  Lower = 0,
  Upper = 0x10000,
  Fold = 0x20000,
  Size = 0x30000,
}

export interface CaseMap {
  readonly trie: MappingTrie
  readonly offset: Cached
  /** What a capital sigma at an index becomes, where that depends on its context. */
  readonly sigma?: (text: TextLike, index: number) => number
}

export const enum Greek {
  CapitalSigma = 0x3a3,
}

const createKernel = () => {
  const input = inputWindow()
  /** What each unit met so far becomes, if that is always one unit. */
  const units = new Uint16Array(Cached.Size)

  const changeAt = (offset: number, index: number): number =>
    units[offset + input[index]] ^ input[index]

  /** Most scripts have no case, and reading four units a turn passes them twice as fast. */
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
    return index
  }

  /** Not 0 once a unit of the text has changed. */
  let change = 0
  /** How much of the window is in the sink. */
  let copied = 0

  /** Maps units in place as long as the cache knows them, two a turn. Gives where it stopped. */
  const mapKnown = (offset: number, index: number): number => {
    let difference = 0
    for (; ; index = (index + 2) & Window.Mask) {
      const first = units[offset + input[index]]
      if (first === 0) break
      difference |= first ^ input[index]
      input[index] = first
      const second = units[offset + input[index + 1]]
      if (second === 0) {
        index++
        break
      }
      difference |= second ^ input[index + 1]
      input[index + 1] = second
    }
    change |= difference
    return index
  }

  /** Maps a code point by the trie: in place, or through the sink if it grows. Gives its width. */
  const mapByTrie = (map: CaseMap, index: number, sink: Sink): number => {
    const codePoint = pointIn(input, index)
    const width = widthOf(codePoint)
    const mapping = mappingAt(map.trie, codePoint)
    if (mapping) change = 1
    if (mapping && mapping.length > width) {
      append(sink, input.subarray(copied, index))
      append(sink, mapping)
      copied = index + width
      return width
    }
    if (mapping) input.set(mapping, index)
    if (!isHigh(codePoint) && width === 1) units[map.offset + codePoint] = input[index]
    return width
  }

  /** Maps the window, which begins at `start` in the text, into the sink. Says if it changed. */
  return (map: CaseMap, text: TextLike, start: number, end: number, sink: Sink): boolean => {
    const offset = map.offset & (Cached.Upper | Cached.Fold)
    change = copied = 0
    for (
      let index = mapKnown(offset, skipUnchanged(offset));
      index < end;
      index = mapKnown(offset, index)
    ) {
      if (input[index] === Greek.CapitalSigma && map.sigma) {
        input[index] = map.sigma(text, start + index)
        change = 1
        index++
      } else index += mapByTrie(map, index, sink)
    }
    append(sink, input.subarray(copied, end))
    return change !== 0
  }
}

// @perVersion: what its cache holds depends on the tables.
let kernel: ReturnType<typeof createKernel> | undefined

export const mapCase = <T extends TextLike>(name: string, map: CaseMap, text: T): Like<T> => {
  // On ASCII the host's own mapping is right on every engine.
  if (typeof text === 'string' && isAsciiString(text))
    return like(map.offset === Cached.Upper ? text.toUpperCase() : text.toLowerCase())
  checkText(name, text)
  kernel ||= createKernel()
  const sink = createSink(name)
  let hasChanged = false
  for (let start = 0, size; start < text.length; start += size) {
    size = fillWindow(text, start)
    if (kernel(map, text, start, size, sink)) hasChanged = true
  }
  return hasChanged ? drain(text, sink) : like(text)
}
