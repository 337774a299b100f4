/** A position forced into the text, as `substring` and `indexOf` take it. */
export const clamp = (position: number, length: number): number =>
  position < 0 ? 0 : position > length ? length : position

/** A position that may count from the end, as `slice` takes it. */
export const relative = (position: number, length: number): number =>
  clamp(position < 0 ? position + length : position, length)
