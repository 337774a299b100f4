import { checkedText, deeper } from '../template.js'

export const textInUrl = (tag: string, value: unknown): string =>
  checkedText(tag, value, 'text or URLSearchParams in a URL')

/** Adds to `items` the texts in a value that is no array. */
export type AddTexts = (value: unknown, items: string[], depth: number) => unknown

/** The texts in nested arrays. An item that has none keeps its place, down to `gapDepth`. */
export const itemsOf = (tag: string, whole: unknown, add: AddTexts, gapDepth: number): string[] => {
  const items: string[] = []
  const walk = (value: unknown, depth: number): void => {
    const count = items.length
    if (!Array.isArray(value)) add(value, items, depth)
    else for (const item of value) walk(item ?? '', deeper(tag, depth))
    if (items.length === count && depth <= gapDepth) items.push('')
  }
  walk(whole, 0)
  return items
}
