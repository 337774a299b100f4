import { innerUrlWriter, UrlUse } from './urls.js'
import { textOf } from './values.js'
import { eachHole, type Refusal, type Writer, writerOver } from './writer.js'

/** A literal `url(` with its URL, or a word that has a hole, with the bracket that may follow it. */
const PIECE = /(url\((?: *"[^"]*| *'[^']*|[^)]*)|[\w-]*\0[\w\0-]*\(?)/i

/** Functions that only compute. A bracket without a name groups. */
const PURE =
  /^(?:|var|env|calc|m(?:in|ax|inmax|od)|clamp|round|abs|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|(?:translate|rotate|scale|skew|matrix)(?:[xyz]|3d)?|perspective|[a-z-]+-gradient|repeat|fit-content|cubic-bezier|steps|blur|drop-shadow)$/i

/** A character that no number, identifier or colour has; or what could begin a comment or a host. */
const FOREIGN = /[^\w\t\n #%.,+*/()\x80-\uffff-]|[*/]{2}|^[*/]|[*/]$/

/** Whether CSS loads nothing and leaves the declaration as open as it found it. */
const isInert = (css: string): boolean => {
  const tokens = css.split(/([\w-]+\(?|[()])/)
  let depth = 0
  return (
    !FOREIGN.test(css) &&
    tokens.every(token => {
      if (token === ')') return depth-- > 0
      if (token.slice(-1) !== '(') return true
      depth++
      return PURE.test(token.slice(0, -1))
    }) &&
    depth === 0
  )
}

export const styleWriter = (source: string, refuse: Refusal): Writer =>
  writerOver(source, PIECE, piece => {
    if (/^url\(/i.test(piece))
      return innerUrlWriter(piece, /url\( *(?:&quot;|&#39;|["'])?/iy, UrlUse.Image, refuse)
    const write = eachHole(piece, () => textOf)
    const closing = /\($/.test(piece) ? ')' : ''
    return (values, index) => {
      const css = write(values, index)
      if (isInert(css + closing)) return css
      return refuse(
        "this is no plain CSS value; write url('...') and quotes yourself, or use attributes({ style })",
      )
    }
  })
