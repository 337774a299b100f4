/** Whether `ponystring` stands for the lite edition in this run. See vitest.config.mjs. */
export const isLite = process.env.EDITION === 'lite'

/** Whether bundles stand in for the build. Editions then share no code. */
export const isBundled = Boolean(process.env.BUNDLES)

/** The file that stands in for an edition's build under `npm run dev`, or else `undefined`. */
export const bundleOf = edition =>
  process.env.BUNDLES && `./${process.env.BUNDLES}/${edition}/index.js`

/** The edition's path, for code that runs outside the test runner. */
export const libraryPath = isLite
  ? (bundleOf('lite') ?? 'ponystring/lite')
  : (bundleOf('root') ?? 'ponystring')
