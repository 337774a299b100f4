// Finds the escape sequences of ECMA-48, and ends each where xterm does.

import { peek, unitAt } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { finishEdits, splice, startEdits } from '../../core/write/edits.js'

/** The control characters, by their names in ECMA-48. */
const enum Control {
  BEL = 0x07,
  SO = 0x0e,
  SI = 0x0f,
  CAN = 0x18,
  SUB = 0x1a,
  ESC = 0x1b,
  DCS = 0x90,
  SOS = 0x98,
  CSI = 0x9b,
  ST = 0x9c,
  OSC = 0x9d,
  PM = 0x9e,
  APC = 0x9f,
}

/** ESC and a letter stand for the C1 control that lies this far above the letter. */
const C1_OFFSET = 0x40

/** In screen and tmux, ESC and this letter open a string that is the window's title. */
const TITLE = 0x6b // k

const isC1 = (unit: number): boolean => unit >= 0x80 && unit < 0xa0

const opensString = (control: number): boolean =>
  control === Control.DCS ||
  control === Control.SOS ||
  control === Control.OSC ||
  control === Control.PM ||
  control === Control.APC

/** `tput sgr0` sends SI under tmux. */
const isShift = (unit: number): boolean => unit === Control.SO || unit === Control.SI

const isIntroducer = (unit: number): boolean =>
  unit === Control.ESC || unit === Control.CSI || isShift(unit) || opensString(unit)

/** The same characters, for a string. */
const INTRODUCER = /[\x0e\x0f\x1b\x90\x98\x9b\x9d-\x9f]/g

const skipRange = (text: TextLike, index: number, lowest: number, highest: number): number => {
  for (let unit = peek(text, index); unit >= lowest && unit <= highest; unit = peek(text, index))
    index++
  return index
}

/** The end of the intermediate bytes, and of the final byte if there is one: `lowest` or above. */
const endOfFinal = (text: TextLike, start: number, lowest: number): number => {
  const index = skipRange(text, start, 0x20, 0x2f)
  const unit = peek(text, index)
  return unit >= lowest && unit < 0x7f ? index + 1 : index
}

/** tmux hands what follows this on to the terminal, and each ESC in it is doubled. */
const PASSTHROUGH = [0x74, 0x6d, 0x75, 0x78, 0x3b] // tmux;

/** The end of a control string, where it is terminated or cancelled; or 0 if it is neither. */
const endOfString = (text: TextLike, body: number, control: number): number => {
  const isPassthrough =
    control === Control.DCS && PASSTHROUGH.every((unit, place) => peek(text, body + place) === unit)
  for (let index = body, { length } = text; index < length; index++) {
    const unit = unitAt(text, index)
    if (unit === Control.ESC) {
      const next = peek(text, index + 1)
      if (!isPassthrough || next !== Control.ESC)
        return next + C1_OFFSET === Control.ST ? index + 2 : index
      index++
    } else if (unit === Control.ST || unit === Control.CAN || unit === Control.SUB) return index + 1
    else if (unit === Control.BEL && control === Control.OSC) return index + 1
    else if (isC1(unit)) return isIntroducer(unit) || isPassthrough ? index : 0
  }
  return isPassthrough ? text.length : 0
}

/** The end of the escape that begins with the introducer at `start`. */
export const endOfEscape = (text: TextLike, start: number): number => {
  const first = unitAt(text, start)
  if (isShift(first)) return start + 1
  const isLong = first === Control.ESC
  const body = start + (isLong ? 2 : 1)
  const control = isLong ? peek(text, start + 1) + C1_OFFSET : first
  if (control === Control.CSI) return endOfFinal(text, skipRange(text, body, 0x30, 0x3f), 0x40)
  // A string that never ends is most likely a stray control, which must not hide all that follows.
  if (opensString(control)) return endOfString(text, body, control) || start + 1
  if (control === TITLE + C1_OFFSET) return endOfString(text, body, control) || body
  return endOfFinal(text, start + 1, 0x30)
}

const nextIntroducer = (text: TextLike, index: number): number => {
  if (typeof text === 'string') {
    INTRODUCER.lastIndex = index
    return INTRODUCER.test(text) ? INTRODUCER.lastIndex - 1 : -1
  }
  for (; index < text.length; index++) {
    const unit = text[index]
    if ((unit < 0x20 || isC1(unit)) && isIntroducer(unit)) return index
  }
  return -1
}

/** Every introducer lies in an escape, so the text between escapes cannot form a new one. */
export const eachEscape = (text: TextLike, visit: (start: number, end: number) => void): void => {
  for (let start = nextIntroducer(text, 0), end; start >= 0; start = nextIntroducer(text, end)) {
    end = endOfEscape(text, start)
    visit(start, end)
  }
}

export const withoutEscapes = <T extends TextLike>(name: string, text: T): Like<T> => {
  const edits = startEdits(name, text)
  eachEscape(text, (start, end) => splice(edits, start, end, ''))
  return finishEdits(edits)
}
