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

const publicFile = async path =>
  PUBLIC.test(path) && readFile(new URL(`.${path}`, root)).catch(() => false)

/** Serves the public folders, and `extra`, a record of paths and their content. `/` leads to `home`. */
export const serve = async (port, extra = {}, home = '/docs/playground/') => {
  const server = createServer(async (request, response) => {
    const redirect = location => response.writeHead(302, { location }).end()
    const refuse = () => response.writeHead(404).end('Not found')
    if (!URL.canParse(request.url, 'http://localhost')) return refuse()
    // Parsing resolves each ".." before the path is checked.
    const { pathname, search } = new URL(request.url, 'http://localhost')
    const path = pathname.replace(/\/$/, '/index.html')
    if (path === '/index.html') return redirect(home)
    // A folder's page needs the last slash, since its links are relative.
    if (await publicFile(`${path}/index.html`)) return redirect(`${path}/${search}`)
    const body = extra[path] ?? (await publicFile(path))
    if (!body) return refuse()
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
