import type { NormalizationForm } from '../../types.js'

/** Here a form is its name, which the engine takes. */
export type OpaqueForm = NormalizationForm
