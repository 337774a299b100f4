import { checkText } from '../../core/check/checks.js'
import { isHigh, like, Plane, pointAt, widthOf } from '../../core/read/read.js'
import { fillWindow, inputWindow, Window } from '../../core/read/window.js'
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

  /**
   * Maps the window in place, and copies it to the sink around each mapping that is longer. The
   * window begins at `start` in the text. Returns 0 if nothing changed.
   */
  return (map: CaseMap, text: TextLike, start: number, end: number, sink: Sink): number => {
    const offset = map.offset & (Cached.Upper | Cached.Fold)
    let change = 0
    let copied = 0
    for (let index = skipUnchanged(offset), unit; ; index = (index + 1) & Window.Mask) {
      // Two units a turn.
      if ((unit = units[offset + input[index]])) {
        change |= unit ^ input[index]
        input[index++] = unit
        if ((unit = units[offset + input[index]])) {
          change |= unit ^ input[index]
          input[index] = unit
          continue
        }
      }
      if (index === end) break

      const codePoint = pointAt(input, index)
      if (codePoint === Greek.CapitalSigma && map.sigma) {
        change = input[index] = map.sigma(text, start + index)
        continue
      }
      const mapping = mappingAt(map.trie, codePoint)
      if (mapping) {
        change = 1
        if (mapping.length > widthOf(codePoint)) {
          append(sink, input.subarray(copied, index))
          append(sink, mapping)
          copied = index + 1
          continue
        }
        input.set(mapping, index)
      }
      if (codePoint >= Plane.Astral) index++
      else if (!isHigh(codePoint)) units[offset + codePoint] = input[index]
    }
    append(sink, input.subarray(copied, end))
    return change
  }
}

let kernel: ReturnType<typeof createKernel> | undefined

export const mapCase = <T extends TextLike>(name: string, map: CaseMap, text: T): Like<T> => {
  // On ASCII the host's own mapping is right on every engine.
  if (typeof text === 'string' && !/[^\0-\x7f]/.test(text)) {
    return like(map.offset === Cached.Upper ? text.toUpperCase() : text.toLowerCase())
  }
  checkText(name, text)
  kernel ||= createKernel()
  const sink = createSink(name)
  let change = 0
  for (let start = 0, size; start < text.length; start += size) {
    change |= kernel(map, text, start, (size = fillWindow(text, start)), sink)
  }
  return change ? drain(text, sink) : like(text)
}
