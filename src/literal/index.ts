// Declarations alone. At run time, the build gives each name the edition's own function.
//
// A `Result` in a function's namespace is the type of its result. It is there so that a user's
// declaration files can name that type, which they could not do in a module that has no import path.
// Its first condition mentions every text, so it keeps its name for as long as one of them is generic.
//
// No function has a `~given` at run time. Without it, the compiler takes `split(',')` and
// `split(';')` for one type, and in an array of both it gives one the other's results.

export { type CamelCase, camelCase } from './camelCase.js'
export { capitalize } from './capitalize.js'
export { concat } from './concat.js'
export { type ConstantCase, constantCase } from './constantCase.js'
export { endsWith } from './endsWith.js'
export { join } from './join.js'
export { type KebabCase, kebabCase } from './kebabCase.js'
export { lowerFirst } from './lowerFirst.js'
export { type PascalCase, pascalCase } from './pascalCase.js'
export { prepend } from './prepend.js'
export { replaceLiteral } from './replaceLiteral.js'
export { type SnakeCase, snakeCase } from './snakeCase.js'
export { type Split, split } from './split.js'
export { startsWith } from './startsWith.js'
export { stripPrefix } from './stripPrefix.js'
export { stripSuffix } from './stripSuffix.js'
export { surround } from './surround.js'
export { toLowerCase } from './toLowerCase.js'
export { toUpperCase } from './toUpperCase.js'
export { trim } from './trim.js'
export { trimEnd } from './trimEnd.js'
export { trimStart } from './trimStart.js'
export { upperFirst } from './upperFirst.js'
