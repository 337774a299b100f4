import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const POSTGRESQL = '/usr/lib/postgresql'

/** Debian keeps its database servers off a user's PATH. */
const serverFolders = () => [
  '/usr/sbin',
  ...(existsSync(POSTGRESQL) ? readdirSync(POSTGRESQL) : []).map(it => `${POSTGRESQL}/${it}/bin`),
]

/** Where a command is, if it is on the PATH or with Debian's servers. */
export const onPath = command =>
  [...process.env.PATH.split(delimiter), ...serverFolders()]
    .map(folder => join(folder, command))
    .find(existsSync)
