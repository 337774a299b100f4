import { checkText } from '../../core/check/checks.js'
import { hostBuffer } from '../../core/host/host.js'
import { codeAt, pointAt, widthOf } from '../../core/read/read.js'
import { fillWindow, inputWindow, Window } from '../../core/read/window.js'
import type { TextLike } from '../../core/types.js'
import { Convert } from '../../core/write/convert.js'
import { flagsOf, flagTable } from './flags.js'
import { Flag, type Form } from './form.js'

const createCheck = () => {
  const flags = flagTable()
  const input = inputWindow()

  /** Checks the window, given the rank that precedes it. Returns its last rank, or -1. */
  const checkWindow = (form: Form, end: number, lastRank: number): number => {
    const { clean } = form
    let index = 0
    // Most windows are clean throughout, and one branch for eight units is twice as fast as eight.
    while (
      flags[input[index]] &
      flags[input[index + 1]] &
      flags[input[index + 2]] &
      flags[input[index + 3]] &
      flags[input[index + 4]] &
      flags[input[index + 5]] &
      flags[input[index + 6]] &
      flags[input[index + 7]] &
      clean
    ) {
      index = (index + 8) & Window.Mask
      lastRank = 0
    }
    for (let value; ; index = (index + 1) & Window.Mask) {
      if ((value = flags[input[index]]) & clean) {
        lastRank = 0
        if (
          (value = flags[input[++index]]) & clean &&
          (value = flags[input[++index]]) & clean &&
          (value = flags[input[++index]]) & clean &&
          (value = flags[input[++index]]) & clean &&
          (value = flags[input[++index]]) & clean
        ) {
          continue
        }
      }
      if (!(value & (clean << Flag.KeptShift))) {
        if (index === end) return lastRank
        const codePoint = pointAt(input, index)
        value = flagsOf(form, codePoint, flags)
        if (!(value & (clean << Flag.KeptShift))) return -1
        index += widthOf(codePoint) - 1
      }
      if (value & clean) lastRank = 0
      else if (value >> Flag.RankShift < lastRank) return -1
      else lastRank = value >> Flag.RankShift
    }
  }

  const checkWindows = (name: string, form: Form, text: TextLike): boolean => {
    checkText(name, text)
    let lastRank = 0
    for (let start = 0, size; lastRank >= 0 && start < text.length; start += size) {
      lastRank = checkWindow(form, (size = fillWindow(text, start)), lastRank)
    }
    return lastRank >= 0
  }

  return (name: string, form: Form, text: TextLike): boolean => {
    if (typeof text !== 'string') return checkWindows(name, form, text)
    const end = text.length | 0
    const { clean } = form
    if (end > Convert.Short) {
      // A native scan is the quickest on Latin text, and on a one-byte string it may be free.
      if (!form.suspect.test(text)) return true
      if (hostBuffer()) return checkWindows(name, form, text)
    }

    // Otherwise, filling the window would cost more than these loops.
    let index = 0
    while (index + 1 < end && flags[codeAt(text, index)] & flags[codeAt(text, index + 1)] & clean) {
      index += 2
    }
    for (let lastRank = 0; index < end; index++) {
      const value = flags[codeAt(text, index)]
      if (value & clean) lastRank = 0
      else if (!(value & (clean << Flag.KeptShift)) || value >> Flag.RankShift < lastRank) {
        return checkWindows(name, form, text)
      } else lastRank = value >> Flag.RankShift
    }
    return true
  }
}

let check: ReturnType<typeof createCheck> | undefined

/** The quick check of UAX #15: true is "yes", and false is "no" or "maybe". Checks the type, too. */
export const quickCheck = (name: string, form: Form, text: TextLike): boolean =>
  (check ??= createCheck())(name, form, text)
