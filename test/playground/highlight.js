import { expect } from 'vitest'

const colourOf = async (locator, property) => {
  const css = await locator.evaluate((element, name) => getComputedStyle(element)[name], property)
  // A transparent background fails here.
  expect(css).toMatch(/^rgb\(/)
  return css.match(/\d+/g).map(channel => channel / 255)
}

/** Relative luminance and contrast ratio are those of WCAG 2. */
const luminanceOf = colour => {
  const [red, green, blue] = colour.map(value =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
  )
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

const contrastOf = (...colours) => {
  const levels = colours.map(colour => luminanceOf(colour) + 0.05)
  return Math.max(...levels) / Math.min(...levels)
}

/** A highlight must be legible, and stand out from what lies behind it. */
export const expectToStandOut = async (mark, behind) => {
  const ink = await colourOf(mark, 'color')
  const fill = await colourOf(mark, 'backgroundColor')
  const ground = await colourOf(behind, 'backgroundColor')
  expect(fill).not.toEqual(ground)
  expect(contrastOf(ink, fill)).toBeGreaterThan(4.5)
  // On a light ground it is the hue that shows, as with a marker pen.
  if (luminanceOf(ground) < 0.5) expect(contrastOf(fill, ground)).toBeGreaterThan(3)
}
