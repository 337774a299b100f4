// A static server on loopback, for the playground and the browser tests.
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname } from 'node:path'

const root = new URL('../..', import.meta.url)
const PUBLIC = /^\/(?:dist|docs|site)\/[\w./-]+$/
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
}

const STRICT = "default-src 'self'; img-src 'self' data:"
// TypeDoc's pages have inline scripts and styles. The playground and the tests' pages have none.
const policyFor = path =>
  /^\/site\/(?!docs\/playground\/)/.test(path) ? STRICT.replace(';', " 'unsafe-inline';") : STRICT

/** Serves the public folders, and `extra`, a record of paths and their content. `/` leads to `home`. */
export const serve = async (port, extra = {}, home = '/docs/playground/') => {
  const server = createServer(async (request, response) => {
    // Parsing resolves each ".." before the path is checked.
    const path = URL.canParse(request.url, 'http://localhost')
      ? new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html')
      : ''
    if (path === '/index.html') return response.writeHead(302, { location: home }).end()
    const body =
      extra[path] ??
      (PUBLIC.test(path) && (await readFile(new URL(`.${path}`, root)).catch(() => false)))
    if (!body) return response.writeHead(404).end('Not found')
    response
      .writeHead(200, {
        'content-type': `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
        'content-security-policy': policyFor(path),
        // These two give a page the fine timer that a benchmark needs.
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'require-corp',
      })
      .end(body)
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() }
}
