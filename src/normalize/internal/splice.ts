// Normalizes a long string where there is no Buffer. Converting it there and back would cost more
// than the native does in all, so what does not change is only scanned, and then sliced.

import { checkLength } from '../../core/check/checks.js'
import { codeAt, isLow } from '../../core/read/read.js'
import { flagTable } from './flags.js'
import type { Form } from './form.js'
import { scanString } from './scanString.js'
import { normalizeWindows } from './windows.js'

const enum Cost {
  /** A splice costs as much as converting this many units. */
  Splice = 12,
  /** How far splices may fall behind converting, and how much is then converted. */
  Credit = 128,
  Stretch = 2048,
  /** How many units a RegExp must pass to pay for its call. */
  RegExp = 96,
}

const enum Cache {
  Size = 256,
}

// A closure, so that its arrays are constants to the compiler.
const createSplicer = () => {
  const flags = flagTable()
  /** What clusters of one or two units become, or `undefined` if they stay. */
  const keys = new Float64Array(Cache.Size)
  const results = Array<string | undefined>(Cache.Size)

  const isCleanAt = (clean: number, string: string, index: number): boolean => {
    const unit = codeAt(string, index)
    return (flags[unit] & clean) !== 0 && !isLow(unit)
  }

  const nextClean = (clean: number, string: string, index: number, length: number): number => {
    while (index < length && !isCleanAt(clean, string, index)) index++
    return index < length ? index : length
  }

  /**
   * The next unit that may need a change, or the end. The host passes Latin text up to three times
   * as fast as a table, and is asked less and less often while it has little to pass.
   */
  const nextSpot = (
    { clean, lowRun }: Form,
    string: string,
    index: number,
    length: number,
  ): number => {
    for (let stride: number = Cost.RegExp; ;) {
      const end = index + stride < length ? index + stride : length
      const stop = scanString(clean, string, index, end)
      if (stop < end || end === length) return stop
      lowRun.lastIndex = end
      lowRun.test(string)
      index = lowRun.lastIndex
      stride = index - end < Cost.RegExp ? 2 * stride : 4
    }
  }

  /** Where the cluster of a spot begins: at the clean unit before it if that may compose, or else after. */
  const startOfCluster = (form: Form, string: string, index: number, floor: number): number => {
    while (index > floor && !isCleanAt(form.clean, string, index - 1)) index--
    return index > floor && (form.decomposed || isLow(codeAt(string, index))) ? index - 1 : index
  }

  const changeOf = (name: string, form: Form, cluster: string): string | undefined => {
    const result = normalizeWindows(name, form, cluster)
    return result === cluster ? undefined : result
  }

  const changeBetween = (
    name: string,
    form: Form,
    string: string,
    start: number,
    end: number,
  ): string | undefined => {
    if (end - start > 2) return changeOf(name, form, string.slice(start, end))
    const first = codeAt(string, start)
    const second = end - start === 2 ? codeAt(string, start + 1) + 1 : 0
    const key = (second * 0x10000 + first) * 16 + form.clean
    const slot = (first + 31 * second + 17 * form.clean) & (Cache.Size - 1)
    if (keys[slot] !== key) results[slot] = changeOf(name, form, string.slice(start, end))
    keys[slot] = key
    return results[slot]
  }

  return (name: string, form: Form, string: string, from: number): string => {
    const { length } = string
    let result = ''
    let read = 0
    let credit: number = Cost.Credit
    for (let end = from, spot; (spot = nextSpot(form, string, end, length)) < length;) {
      const start = startOfCluster(form, string, spot, end)
      credit = Math.min(credit + start - end, Cost.Credit) - Cost.Splice
      end = nextClean(form.clean, string, spot + (credit < 0 ? Cost.Stretch : 1), length)
      if (credit < 0) credit = Cost.Splice
      const change = changeBetween(name, form, string, start, end)
      if (change === undefined) continue
      checkLength(name, result.length + change.length + length - read - (end - start))
      result += string.slice(read, start) + change
      read = end
    }
    return read > 0 ? result + string.slice(read) : string
  }
}

let splicer: ReturnType<typeof createSplicer> | undefined

export const normalizeBySplicing = (
  name: string,
  form: Form,
  string: string,
  from: number,
): string => (splicer ||= createSplicer())(name, form, string, from)
