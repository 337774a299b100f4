import { checkChoice } from '../../../core/check/checks.js'
import type { NormalizationForm } from '../../types.js'
import type { Form } from '../form.js'
import { NFC } from './nfc.js'
import { NFD } from './nfd.js'
import { NFKC } from './nfkc.js'
import { NFKD } from './nfkd.js'

export const formNamed = (name: string, form: NormalizationForm): Form =>
  [NFC, NFD, NFKC, NFKD][checkChoice(name, form, ['NFC', 'NFD', 'NFKC', 'NFKD'])]
