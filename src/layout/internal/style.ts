/** What is open at a place in a text: at most one setting of each kind, and a link. */
export interface Style {
  /** The parameters of each setting, by the code that ends it. Faint has a key apart from bold. */
  readonly settings: Map<number, string>
  link: string
}

const enum Code {
  Reset = 0,
  Faint = 2,
  NormalWeight = 22,
  NoUnderline = 24,
}

/** The code that ends a setting, and the ranges of those that begin it. */
// prettier-ignore
const ENDINGS = [
  [22, 1, 2], [23, 3, 3, 20, 20], [24, 4, 4, 21, 21], [25, 5, 6], [27, 7, 7], [28, 8, 8], [29, 9, 9],
  [10, 11, 19], [39, 30, 38, 90, 97], [49, 40, 48, 100, 107], [54, 51, 52], [55, 53, 53], [59, 58, 58], [75, 73, 74],
]

const endingOf = (code: number): number | undefined =>
  ENDINGS.find(
    ([ending, a, b, c, d]) =>
      code === ending || (code >= a && code <= b) || (code >= c && code <= d),
  )?.[0]

/** The settings of an SGR sequence, each with all its parameters; none for any other escape. */
const settingsOf = (escape: string): string[] => {
  const parameters = /^(?:\x1b\[|\x9b)([\d:;]*)m$/.exec(escape)?.[1]
  // Without leading zeros, and with a colour's parameters together.
  return parameters === undefined
    ? []
    : (
        `${parameters.replace(/\b0+(?=\d)/g, '')};`.match(
          /[345]8;(?:5;\d*|2;\d*;\d*;\d*);|[^;]*;/g,
        ) ?? []
      ).map(setting => setting.slice(0, -1))
}

const codeOf = (setting: string): number =>
  setting === '4:0' ? Code.NoUnderline : parseInt(setting, 10) || Code.Reset

/** The target of a hyperlink, which is empty where one ends; or `undefined` for any other escape. */
const targetOf = (escape: string): string | undefined =>
  /^(?:\x1b\]|\x9d)8;[^;]*;([^\x07\x1b\x9c]*)/.exec(escape)?.[1]

export const applyEscape = (style: Style, escape: string): void => {
  const target = targetOf(escape)
  if (target !== undefined) style.link = target && escape
  for (const setting of settingsOf(escape)) {
    const code = codeOf(setting)
    const ending = endingOf(code)
    if (code === Code.Reset) style.settings.clear()
    if (code === Code.NormalWeight) style.settings.delete(Code.Faint)
    if (code === ending) style.settings.delete(ending)
    else if (ending) style.settings.set(code === Code.Faint ? code : ending, setting)
  }
}

/** Whether an escape only ends things, and so belongs with the text before it. */
export const isClosing = (escape: string): boolean => {
  const codes = settingsOf(escape).map(codeOf)
  return codes.length > 0
    ? codes.every(code => code === Code.Reset || code === endingOf(code))
    : targetOf(escape) === ''
}

const sequenceOf = (settings: (string | number | undefined)[]): string =>
  settings.length > 0 ? `\x1b[${settings.join(';')}m` : ''

export const opening = ({ settings, link }: Style): string =>
  Array.from(settings.values(), setting => sequenceOf([setting])).join('') + link

export const closing = ({ settings, link }: Style): string =>
  (link && `\x1b]8;;${/\x07$/.test(link) ? '\x07' : '\x1b\\'}`) +
  sequenceOf(Array.from(settings.keys(), endingOf))
