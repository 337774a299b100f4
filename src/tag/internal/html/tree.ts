/** What the scanner knows of the open elements, which is as much as changes how it reads. */
export interface Tree {
  /** The open `svg`, `math` and `select` elements, innermost first. */
  readonly foreign: string[]
  /** The open elements from `svg` inward, innermost first, as long as the parser is surely in SVG. */
  svg: string[]
}

/** Elements that cannot end SVG content, as `p` and some forty others do, nor hold HTML elements. */
const PLAIN_SVG =
  /^(?:svg|g|defs|path|use|rect|circle|ellipse|line|poly\w+|\w+gradient|stop|text|tspan|symbol|mask|clippath|fe\w+|filter|metadata|title|style|script|desc)$/

export const hasOpenSelect = (tree: Tree): boolean => tree.foreign.includes('select')

export const openElement = (tree: Tree, name: string, isSelfClosing: boolean): void => {
  if (name === 'select' || (/^(?:svg|math)$/.test(name) && !isSelfClosing))
    tree.foreign.unshift(name)
  // Inside `select` a parser may ignore `<svg>`, but it does not ignore `<script>`.
  const isSurelySvg =
    PLAIN_SVG.test(name) && tree.svg[0] !== 'desc' && !(name === 'script' && hasOpenSelect(tree))
  if (!isSurelySvg) tree.svg = []
  if (!isSelfClosing && (name === 'svg' || tree.svg.length > 0)) tree.svg.unshift(name)
}

export const closeElement = (tree: Tree, name: string): void => {
  // The parser ignores an end tag that matches nothing.
  if (tree.foreign[0] === name) tree.foreign.shift()
  if (tree.svg.shift() !== name) tree.svg = []
}
