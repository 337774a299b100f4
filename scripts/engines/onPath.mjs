import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Where a command is, if it is on the PATH. */
export const onPath = command =>
  process.env.PATH.split(delimiter)
    .map(folder => join(folder, command))
    .find(existsSync)
