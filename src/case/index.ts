export { camelCase } from './camelCase.js'
export { capitalize } from './capitalize.js'
export { capitalizeWith } from './capitalizeWith.js'
export { caseFold } from './caseFold.js'
export { constantCase } from './constantCase.js'
export { equalsIgnoreCase } from './equalsIgnoreCase.js'
export { identifierCase } from './identifierCase.js'
export { identifierWords } from './identifierWords.js'
export { kebabCase } from './kebabCase.js'
export { lowerFirst } from './lowerFirst.js'
export { nfkcCaseFold } from './nfkcCaseFold.js'
export { pascalCase } from './pascalCase.js'
export { sentenceCase } from './sentenceCase.js'
export { slugify } from './slugify.js'
export { slugifyWith } from './slugifyWith.js'
export { snakeCase } from './snakeCase.js'
export { startCase } from './startCase.js'
export { toLocaleLowerCase } from './toLocaleLowerCase.js'
export { toLocaleUpperCase } from './toLocaleUpperCase.js'
export { toLowerCase } from './toLowerCase.js'
export { toTitleCase } from './toTitleCase.js'
export { toTitleCaseWith } from './toTitleCaseWith.js'
export { toUpperCase } from './toUpperCase.js'
export type {
  CapitalizeOptions,
  IdentifierOptions,
  IdentifierStyle,
  SlugOptions,
  TitleCaseOptions,
} from './types.js'
export { upperFirst } from './upperFirst.js'
