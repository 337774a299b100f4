import { serve } from './serve.mjs'

// If the usual port is taken, any free one will do.
const { origin } = await serve(Number(process.env.PORT ?? 8080)).catch(() => serve(0))
console.log(`The playground is at ${origin}/docs/playground/ (Ctrl+C stops it)`)
