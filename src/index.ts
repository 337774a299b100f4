export * from './units/index.js'
export * from './normalize/index.js'
