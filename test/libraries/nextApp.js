// Builds a Next.js application for production from the installed tarball, and serves it on loopback.
import { execFile, spawn } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { installTarball, tool, writeFiles } from '../support/tarball.js'

// Turbopack follows no link out of its root, so the application lies below these node_modules.
const { folder, app: installed } = installTarball(import.meta.dirname)
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }

/** The application in next/, with `files` added or replaced, and these options for Turbopack. */
export const buildNext = async (name, { files = {}, turbopack } = {}) => {
  const cwd = join(folder, name)
  for (const source of [installed, join(import.meta.dirname, 'next')])
    cpSync(source, cwd, { recursive: true })
  const config = { turbopack: { ...turbopack, root: import.meta.dirname } }
  writeFiles(cwd, { ...files, 'next.config.mjs': `export default ${JSON.stringify(config)}` })
  await promisify(execFile)(tool('next'), ['build'], {
    cwd,
    env,
    timeout: 200_000,
    killSignal: 'SIGKILL',
  })
  return cwd
}

/** Gives the origin. The server stops when the test ends. */
export const startNext = async cwd => {
  const server = spawn(tool('next'), ['start', '-H', '127.0.0.1', '-p', '0'], { cwd, env })
  onTestFinished(() => server.kill())
  for await (const line of createInterface(server.stdout)) {
    const [origin] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? []
    if (origin) return origin
  }
  throw new Error('next start ended before it gave its address')
}
