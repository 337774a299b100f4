import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { afterAll } from 'vitest'

/** Starts the server that editors use, until the file's last test. Gives a function that asks it. */
export const startTsserver = () => {
  const program = createRequire(import.meta.url).resolve('typescript/lib/tsserver.js')
  const server = spawn(process.execPath, [program, '--disableAutomaticTypingAcquisition'])
  afterAll(() => server.kill())

  const waiting = []
  createInterface(server.stdout).on('line', line => {
    const message = line.startsWith('{') && JSON.parse(line)
    if (message.type !== 'response') return
    const { resolve, reject } = waiting[message.request_seq]
    if (message.success) resolve(message.body)
    else reject(new Error(message.message))
  })

  return (command, args) =>
    new Promise((resolve, reject) => {
      const seq = waiting.push({ resolve, reject }) - 1
      server.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`)
    })
}
