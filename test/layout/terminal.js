// A terminal emulator, as the judge of what styled text shows.
import xterm from '@xterm/headless'

const FLAGS = ['Bold', 'Dim', 'Italic', 'Underline', 'Inverse', 'Strikethrough']

const terminal = new xterm.Terminal({
  rows: 1,
  scrollback: 400,
  convertEol: true,
  allowProposedApi: true,
  logLevel: 'off',
})

/** Writes text to a fresh screen, and gives the rows. CAN ends whatever the last text left unfinished. */
const write = (text, columns) => {
  terminal._core.writeSync('\x18\x1B]8;;\x07\x1B[?25h')
  terminal.reset()
  terminal.resize(columns, 1)
  terminal._core.writeSync(text)
  const { active } = terminal.buffer
  return Array.from({ length: active.length }, (_, row) => active.getLine(row))
}

/** The text of each row, without the spaces at its end. */
export const rowsOf = (text, columns = 100) =>
  write(text, columns).map(row => row.translateToString().trimEnd())

const styleOf = cell => {
  const link = cell.hasExtendedAttrs()
    ? terminal._core._oscLinkService.getLinkData(cell.extended.urlId)?.uri
    : undefined
  const flags = FLAGS.filter(flag => cell[`is${flag}`]())
  return [cell.getFgColor(), cell.getBgColor(), ...flags, link].join(' ').trim()
}

/** Each character that is not blank, with its style and link. */
export const screenOf = text =>
  write(text, 40).flatMap(row =>
    Array.from({ length: row.length }, (_, column) => row.getCell(column))
      .filter(cell => cell.getChars().trim())
      .map(cell => [cell.getChars(), styleOf(cell)]),
  )

/** The modes that the terminal is in after the text. */
export const modesAfter = text => {
  write(text, 40)
  return { ...terminal.modes, isCursorHidden: terminal._core.coreService.isCursorHidden }
}

export const [[, UNSTYLED]] = screenOf('a')

export const STYLES = '31 39 1 2 22 0  4 4:3 24 7;3 38;5;1 48;2;1;2;3;9 49 01;044'
  .split(' ')
  .map(codes => `\x1B[${codes}m`)
  .concat('\x1B]8;;https://a.example\x07', '\x1B]8;id=1;https://b.example\x1B\\', '\x1B]8;;\x07')

/** Into the line-drawing set, and out of it. */
export const CHARSETS = ['\x1B(0', '\x1B(B']
