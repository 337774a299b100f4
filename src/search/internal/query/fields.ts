import { checkText, isText, wrongType } from '../../../core/check/checks.js'
import type { TextLike } from '../../../core/types.js'
import type { ScoreOptions } from '../../types.js'

const itemAt = (index: number | undefined): string =>
  index === undefined ? 'the item' : `the item at index ${index}`

const checkField = (name: string, field: unknown, place: number, index?: number): TextLike => {
  // Strings come first and alone, so that V8 does not inline the checks of views into the ranking loop.
  if (typeof field === 'string') return field
  if (isText(field)) return checkText(name, field)
  if (field === null || field === undefined) return ''
  if (typeof field === 'bigint' || Number.isFinite(field)) return String(field)
  const expected = 'a string, Uint16Array or finite number'
  throw wrongType(name, `${expected} in field ${place} of ${itemAt(index)}`, field)
}

/** The texts of an item. `index` is its place in its list, if it has one. */
export const checkFields = <Item>(
  name: string,
  item: Item,
  fieldsOf: ScoreOptions<Item>['fields'],
  index: number | undefined,
): TextLike[] => {
  if (!fieldsOf) {
    if (typeof item === 'string') return [item]
    if (isText(item)) return [checkText(name, item)]
    throw wrongType(name, `a string or Uint16Array as ${itemAt(index)}`, item)
  }
  const given = fieldsOf(item)
  if (!Array.isArray(given)) return [checkField(name, given, 0, index)]
  const fields = new Array<TextLike>(given.length)
  for (let place = 0; place < given.length; place++)
    fields[place] = checkField(name, given[place], place, index)
  return fields
}
