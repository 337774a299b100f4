export const lostBuffer = (name: string): TypeError =>
  new TypeError(`${name}: the buffer is detached or has shrunk`)

/**
 * For a typed array of length 0. One whose buffer was transferred, or has shrunk from under it, has
 * that length too, and only its methods tell the two apart.
 */
export const checkAttached = (name: string, empty: { keys(): unknown }): void => {
  try {
    empty.keys()
  } catch {
    throw lostBuffer(name)
  }
}
