// Loaded ahead of a benchmark, to take away the host's fast paths.
import './texts.mjs'

for (const name of ['Buffer', 'TextEncoder', 'TextDecoder', 'atob', 'btoa']) delete globalThis[name]
