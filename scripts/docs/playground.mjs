import { serve } from '../engines/serve.mjs'

const PLAYGROUND = '/site/docs/playground/'

// If the usual port is taken, any free one will do.
const serveOn = port => serve(port, {}, PLAYGROUND)
const { origin } = await serveOn(Number(process.env.PORT ?? 8080)).catch(() => serveOn(0))
console.log(`The playground is at ${origin}${PLAYGROUND}
The docs are at      ${origin}/site/
Ctrl+C stops the server.`)
