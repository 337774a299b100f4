// The record of what each import weighs. The tests hold the build to it, and the docs quote it.
import { readFileSync } from 'node:fs'

export const RECORD = 'docs/sizes.json'

/** An import may grow by this factor before it has to be recorded anew. */
const ROOM = 1.03

export const readRecord = () => JSON.parse(readFileSync(RECORD, 'utf8'))

/** The `root` and `lite` bytes of one import. */
export const recordedIn = ({ imports }, key) => {
  if (!Object.hasOwn(imports, key)) throw new Error(`${key} has no record; run "npm run sizes"`)
  return imports[key]
}

/** Bytes as the docs give them, in thousands and to one place. */
export const inKilobytes = bytes => Math.max(0.1, Math.round(bytes / 100) / 10).toFixed(1)

/** A sentence for each of the measured sizes that the record of an edition does not allow. */
export const faultsOf = (measured, { imports }, edition) =>
  Object.keys({ ...measured, ...imports }).flatMap(key => {
    if (!Object.hasOwn(imports, key)) return `${key} has no record`
    if (!Object.hasOwn(measured, key)) return `${key} has a record, but is not exported`
    const [bytes, recorded] = [measured[key], imports[key][edition]]
    return bytes <= ROOM * recorded ? [] : `${key} has grown from ${recorded} to ${bytes} bytes`
  })
