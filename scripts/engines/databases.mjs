// Starts an empty PostgreSQL or MariaDB server on a free port of loopback, in a temporary folder.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { onPath } from './onPath.mjs'

const host = '127.0.0.1'
const NOBODY = 65534
/** Neither server runs as root. */
const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {}

const freePort = async () => {
  const server = createServer().listen(0, host)
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Gives the `client` that `connect` makes once the server is up, and a function to `stop` it. */
const start = async (commandOf, connect) => {
  const folder = mkdtempSync(join(tmpdir(), 'ponystring-'))
  if (owner.uid) chownSync(folder, NOBODY, NOBODY)
  const port = await freePort()
  const [command, ...args] = commandOf(folder, port)
  const server = spawn(command, args, {
    ...owner,
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  let log = ''
  server.stderr.on('data', text => (log += text))
  const exited = once(server, 'exit')
  const stop = async () => {
    server.kill()
    await exited
    rmSync(folder, { recursive: true })
  }

  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    const client = await connect({ host, port, user: 'test' }).catch(() => setTimeout(200))
    if (client) return { client, stop }
  }
  await stop()
  throw new Error(`${command} did not start:\n${log}`)
}

export const startPostgres = connect =>
  start((folder, port) => {
    const initdb = realpathSync(onPath('initdb'))
    const options = '--username=test --auth=trust --encoding=UTF8 --no-locale --no-sync'.split(' ')
    execFileSync(initdb, [...options, folder], { ...owner, cwd: folder })
    return [join(dirname(initdb), 'postgres'), '-D', folder, '-k', folder, '-h', host, '-p', port]
  }, connect)

export const startMariadb = connect =>
  start(
    (folder, port) => [
      onPath('mariadbd'),
      '--no-defaults',
      '--skip-grant-tables',
      `--datadir=${folder}`,
      `--socket=${folder}/socket`,
      `--bind-address=${host}`,
      `--port=${port}`,
    ],
    connect,
  )
