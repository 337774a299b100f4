// Turns the `style` record of `attributes` into a little template for `html`.

import { asciiLowerCase } from '../../../core/read/ascii.js'
import { stringFor } from '../../../core/write/convert.js'
import { isUnits } from '../../../units/isUnits.js'
import { HOLE } from '../holes.js'
import { deeper, hasString } from '../template.js'
import { isInert } from './css.js'
import { isAbsent } from './values.js'

/** Properties whose value is a list with commas. */
const WITH_COMMAS =
  /font-family$|^will-change$|^(?:transition|animation)-|^(?:background|mask)-image$/
/** Properties with commas between layers, and spaces within a layer. */
const LAYERED = /^(?:transition|animation|background|mask)$|-shadow$/

/** With no slash or colon, a string cannot name another site, wherever `var()` takes it. */
const FONT_NAME = /(["'])[\w .+\x80-\uffff-]*\1/g
const FILTER = /\b(?:brightness|contrast|grayscale|hue-rotate|invert|opacity|saturate|sepia)\(/gi
const IMPORTANT = /! *important *$/i

/** `backgroundColor` is `background-color`. A custom property keeps its capitals. */
const propertyOf = (key: string): string => {
  if (!/^[\w\x80-\uffff-]+$/.test(key))
    throw new TypeError(`attributes: ${JSON.stringify(key)} is not the name of a CSS property`)
  return /^--/.test(key) ? key : asciiLowerCase(key.replace(/[A-Z]/g, '-$&'))
}

const isPresent = (value: unknown): boolean => !isAbsent(value) && value !== ''

const isLayer = (item: unknown): boolean =>
  Array.isArray(item) || (hasString(item) && /[ (]/.test(stringFor('attributes', item)))

const separatorOf = (property: string, items: unknown[]): string =>
  WITH_COMMAS.test(property) || (LAYERED.test(property) && items.every(isLayer)) ? ', ' : ' '

/** A record's value is a whole one, so it may hold more than a hole in a `style` attribute may. */
const isWholeValue = (property: string, css: string): boolean => {
  const unquoted = /font/i.test(property) ? css.replace(FONT_NAME, ' ') : css
  return isInert(unquoted.replace(IMPORTANT, '').replace(FILTER, '('))
}

/** The source of the attribute, and the values of its holes, which are left for `html` to check. */
export const styleTemplate = (record: object): [source: string, values: unknown[]] => {
  const values: unknown[] = []
  const sourceOf = (property: string, value: unknown, depth: number): string => {
    if (Array.isArray(value)) {
      const items = value.filter(isPresent)
      return items
        .map(item => sourceOf(property, item, deeper('attributes', depth)))
        .join(depth === 0 ? separatorOf(property, items) : ' ')
    }
    const css = isUnits(value) ? stringFor('attributes', value) : value
    if (typeof css === 'string' && isWholeValue(property, css))
      return css.replace(/"/g, '&quot;').replace(/'/g, '&#39;')
    values.push(css)
    return HOLE
  }
  const declarations: string[] = []
  for (const [key, value] of Object.entries(record)) {
    if (!isPresent(value)) continue
    const property = propertyOf(key)
    const source = sourceOf(property, value, 0)
    if (source) declarations.push(`${property}: ${source}`)
  }
  return [declarations.join('; '), values]
}
