import { isObject, wrongType } from './checks.js'

/** Names an Option or an Either of fp-ts, which are plain objects with a tag. */
export const wrapperOf = (value: unknown): string | undefined => {
  const tag = isObject(value) && Reflect.get(value, '_tag')
  if (tag === 'Some' || tag === 'None') return 'Option'
  return tag === 'Left' || tag === 'Right' ? 'Either' : undefined
}

/** `wrongType` for a function whose types let a forgotten unwrap through. */
export const wrongValue = (name: string, expected: string, value: unknown): TypeError => {
  const wrapper = wrapperOf(value)
  return wrapper
    ? new TypeError(`${name}: expected ${expected}, got an ${wrapper}; unwrap it first`)
    : wrongType(name, expected, value)
}
