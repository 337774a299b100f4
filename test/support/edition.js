/** Whether `ponystring` stands for the lite edition in this run. See vitest.config.mjs. */
export const isLite = process.env.EDITION === 'lite'

/** The edition's path, for code that runs outside the test runner. */
export const libraryPath = isLite ? 'ponystring/lite' : 'ponystring'
