// The four forms, and putting text into one. To a neighbour, a form is only a value to pass on.

export { toForm } from '../internal/engine.js'
export { NFC } from '../internal/forms/nfc.js'
export { NFD } from '../internal/forms/nfd.js'
export { NFKC } from '../internal/forms/nfkc.js'
export { NFKD } from '../internal/forms/nfkd.js'
export type { OpaqueForm as Form } from './opaqueForm.js'
// `toForm` for checked text. It leaves the shortcuts for short strings, a kilobyte, out of a bundle.
export { normalizeWindows as toFormPlainly } from '../internal/windows.js'
