import { checkChoice } from '../../core/check/checks.js'
import { type Form, NFC, NFD, NFKC, NFKD } from '../door/forms.js'
import type { NormalizationForm } from '../types.js'

export const formNamed = (name: string, form: NormalizationForm): Form =>
  [NFC, NFD, NFKC, NFKD][checkChoice(name, form, ['NFC', 'NFD', 'NFKC', 'NFKD'])]
