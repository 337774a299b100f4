// Installs the database servers and LibreOffice Calc from Debian, and compiles the one driver that needs it.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { installMissing } from './debian.mjs'

installMissing({
  initdb: 'postgresql',
  mariadbd: 'mariadb-server-core',
  localc: 'libreoffice-calc',
})

const cwd = 'test/libraries'
if (!existsSync(`${cwd}/node_modules/better-sqlite3/build/Release/better_sqlite3.node`)) {
  console.log('Building better-sqlite3. This happens once.')
  execSync('npm rebuild better-sqlite3', { cwd, stdio: 'inherit' })
}
