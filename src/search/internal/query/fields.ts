import { isText, wrongType } from '../../../core/check/checks.js'
import type { TextLike } from '../../../core/types.js'
import type { ScoreOptions } from '../../types.js'

const itemAt = (index: number | undefined): string =>
  index === undefined ? 'the item' : `the item at index ${index}`

/** The texts of an item. `index` is its place in its list, if it has one. */
export const checkFields = <Item>(
  name: string,
  item: Item,
  fieldsOf: ScoreOptions<Item>['fields'],
  index: number | undefined,
): TextLike[] => {
  if (!fieldsOf) {
    if (isText(item)) return [item]
    throw wrongType(name, `a string or Uint16Array as ${itemAt(index)}`, item)
  }
  const given = fieldsOf(item)
  return (Array.isArray(given) ? [...given] : [given]).map((field: unknown, place) => {
    if (isText(field)) return field
    if (field === null || field === undefined) return ''
    if (typeof field === 'bigint' || Number.isFinite(field)) return String(field)
    const expected = 'a string, Uint16Array or finite number'
    throw wrongType(name, `${expected} in field ${place} of ${itemAt(index)}`, field)
  })
}
