/** Functions that only compute. A bracket without a name groups. */
const PURE =
  /^(?:|var|env|calc|m(?:in|ax|inmax|od)|clamp|round|abs|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|(?:translate|rotate|scale|skew|matrix)(?:[xyz]|3d)?|perspective|[a-z-]+-gradient|repeat|fit-content|cubic-bezier|steps|blur|drop-shadow)$/i

/** A character that no number, identifier or colour has; or what could begin a comment or a host. */
const FOREIGN = /[^\w\t\n #%.,+*/()\x80-\uffff-]|[*/]{2}|^[*/]|[*/]$/

/** Whether CSS loads nothing and leaves the declaration as open as it found it. */
export const isInert = (css: string): boolean => {
  let depth = 0
  for (const token of css.split(/([\w-]+\(?|[()])/)) {
    if (token.slice(-1) === '(') {
      if (!PURE.test(token.slice(0, -1))) return false
      depth++
    } else if (token === ')' && --depth < 0) return false
  }
  return depth === 0 && !FOREIGN.test(css)
}
