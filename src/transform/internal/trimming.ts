import { checkText } from '../../core/check/checks.js'
import { cut, pointAt, pointBefore, widthOf } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'

export const trimmingChars = (name: string, chars: TextLike, atStart: boolean, atEnd: boolean) => {
  const set = new Set<number>()
  for (
    let index = 0, { length } = checkText(name, chars);
    index < length;
    index += widthOf(pointAt(chars, index))
  )
    set.add(pointAt(chars, index))
  return <T extends TextLike>(text: T): Like<T> => {
    let start = 0
    let end = checkText(name, text).length
    while (atEnd && end > 0 && set.has(pointBefore(text, end)))
      end -= widthOf(pointBefore(text, end))
    while (atStart && start < end && set.has(pointAt(text, start)))
      start += widthOf(pointAt(text, start))
    return cut(text, start, end)
  }
}
