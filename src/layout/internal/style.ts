/** What is open at a place in a text. */
export interface Style {
  /**
   * The parameters of each SGR setting, such as a colour, by the code that ends it. Faint has a key
   * apart from bold.
   */
  readonly settings: Map<number, string>
  /** The escape that opened a hyperlink, or nothing. */
  link: string
  /** The escape that chose a character set other than ASCII, such as line drawing, or nothing. */
  charset: string
  /** SO, if it has shifted to the second character set, or nothing. */
  shift: string
}

export const plainStyle = (): Style => ({ settings: new Map(), link: '', charset: '', shift: '' })

export const isPlain = ({ settings, link, charset, shift }: Style): boolean =>
  settings.size === 0 && !link && !charset && !shift

/** The codes of SGR (Select Graphic Rendition) that need a rule of their own. */
const enum SgrCode {
  Reset = 0,
  Faint = 2,
  NormalWeight = 22,
  NoUnderline = 24,
  NoInverse = 27,
  NoStrikethrough = 29,
  NoBackground = 49,
  NoOverline = 55,
}

/** The keys of the settings that show on a space. */
export const SHOWN_ON_SPACE: readonly number[] = [
  SgrCode.NoUnderline,
  SgrCode.NoInverse,
  SgrCode.NoStrikethrough,
  SgrCode.NoBackground,
  SgrCode.NoOverline,
]

/**
 * The longest link and setting that are opened again, in code units. Each line repeats them, so
 * without a limit the output of `wrap` would be quadratic.
 */
const enum MaxReopened {
  /** About twice the 2,083 bytes that VTE and iTerm2 accept as an address. */
  Link = 4096,
  /** A colour with a colour space and three components takes about 20. */
  Setting = 64,
}

const ASCII_CHARSET = '\x1b(B'
const SHIFT_OUT = '\x0e'
const SHIFT_IN = '\x0f'

/** The code that ends a setting, and the ranges of those that begin it. */
// prettier-ignore
const ENDINGS = [
  [22, 1, 2], [23, 3, 3, 20, 20], [24, 4, 4, 21, 21], [25, 5, 6], [27, 7, 7], [28, 8, 8], [29, 9, 9],
  [10, 11, 19], [39, 30, 38, 90, 97], [49, 40, 48, 100, 107], [54, 51, 52], [55, 53, 53], [59, 58, 58], [75, 73, 74],
]

const endingOf = (code: number): number | undefined => {
  for (const row of ENDINGS)
    if (code === row[0] || (code >= row[1] && code <= row[2]) || (code >= row[3] && code <= row[4]))
      return row[0]
  return undefined
}

/** The settings of an SGR sequence, each with all its parameters; none for any other escape. */
const settingsOf = (escape: string): string[] => {
  const parameters = /^(?:\x1b\[|\x9b)([\d:;]*)m$/.exec(escape)?.[1]
  if (parameters === undefined) return []
  // Most sequences are one short code.
  if (parameters.length < 3 && +parameters > 9) return [parameters]
  // Without leading zeros, and with a colour's parameters together.
  const settings = `${parameters.replace(/\b0+(?=\d)/g, '')};`.match(
    /[345]8;(?:5;\d*|2;\d*;\d*;\d*);|[^;]*;/g,
  )
  return (settings ?? []).map(setting => setting.slice(0, -1))
}

const codeOf = (setting: string): number =>
  setting === '4:0' ? SgrCode.NoUnderline : parseInt(setting, 10) || SgrCode.Reset

/** The target of a hyperlink, which is empty where one ends; or `undefined` for any other escape. */
const targetOf = (escape: string): string | undefined =>
  /^(?:\x1b\]|\x9d)8;[^;]*;([^\x07\x1b\x9c]*)[\x07\x1b\x9c]/.exec(escape)?.[1]

const applySetting = (settings: Style['settings'], setting: string): void => {
  const code = codeOf(setting)
  const ending = endingOf(code)
  if (code === SgrCode.Reset) settings.clear()
  if (code === SgrCode.NormalWeight) settings.delete(SgrCode.Faint)
  if (code === ending) settings.delete(ending)
  else if (ending) settings.set(code === SgrCode.Faint ? code : ending, setting)
}

export const applyEscape = (style: Style, escape: string): void => {
  const settings = settingsOf(escape)
  for (const setting of settings) applySetting(style.settings, setting)
  if (settings.length > 0) return
  const target = targetOf(escape)
  if (target !== undefined) style.link = target && escape
  if (escape === ASCII_CHARSET) style.charset = ''
  else if (/^\x1b\([0-~]$/.test(escape)) style.charset = escape
  if (escape === SHIFT_IN) style.shift = ''
  else if (escape === SHIFT_OUT) style.shift = escape
}

/** Whether an escape only ends things, and so belongs with the text before it. */
export const isClosing = (escape: string): boolean => {
  const codes = settingsOf(escape).map(codeOf)
  return codes.length > 0
    ? codes.every(code => code === SgrCode.Reset || code === endingOf(code))
    : targetOf(escape) === '' || escape === ASCII_CHARSET || escape === SHIFT_IN
}

/** The escapes that lead from plain text to a style. */
export const opening = ({ settings, link, charset, shift }: Style): string => {
  let escapes = ''
  for (const setting of settings.values())
    if (setting.length <= MaxReopened.Setting) escapes += `\x1b[${setting}m`
  return escapes + charset + shift + (link.length <= MaxReopened.Link ? link : '')
}

/** The escapes that lead from a style back to plain text. */
export const closing = ({ settings, link, charset, shift }: Style): string =>
  (link && `\x1b]8;;${link.slice(-1) === '\x07' ? '\x07' : '\x1b\\'}`) +
  (shift && SHIFT_IN) +
  (charset && ASCII_CHARSET) +
  (settings.size > 0 ? `\x1b[${Array.from(settings.keys(), endingOf).join(';')}m` : '')
