export const isPortable = process.argv.includes('--portable')
export const isVerbose = process.argv.includes('--verbose')
