import { checkText, isText, outOfRange, tagOf, wrongType } from './checks.js'

type OptionType = 'boolean' | 'number' | 'string' | 'function' | 'text' | 'array'

const isOfType = (value: unknown, type: OptionType): boolean =>
  type === 'text' ? isText(value) : type === 'array' ? Array.isArray(value) : typeof value === type

/** Checks each option's type. An unknown key is refused, since it is most likely a misspelt one. */
export const checkOptions = <Options extends object>(
  name: string,
  options: Options,
  types: Record<keyof Options, OptionType>,
): Options => {
  if (tagOf(options) !== 'Object') throw wrongType(name, 'an object of options', options)
  const known = Object.keys(types)
  for (const key of Object.keys(options)) {
    if (known.indexOf(key) < 0)
      throw outOfRange(name, `one of the options ${known.join(', ')}`, key)
  }
  for (const key of known as (keyof Options & string)[]) {
    const value = options[key]
    if (isText(value)) checkText(name, value)
    if (value === undefined || isOfType(value, types[key])) continue
    const type = types[key] === 'text' ? 'string or Uint16Array' : types[key]
    throw wrongType(name, `${key} to be of type ${type}`, value)
  }
  return options
}
