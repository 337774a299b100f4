import { checkLocale, hasOwnDottedI, Language } from '../../../case/door/language.js'
import { checkOptions } from '../../../core/check/options.js'
import { NFD, NFKD } from '../../../normalize/door/forms.js'
import type { FindOptions } from '../../types.js'
import { type Folding, foldKey } from './foldKey.js'

export interface Settings extends Folding {
  /** The same for all settings that fold alike. */
  readonly id: string
  /** Makes the key of a grapheme. */
  readonly fold: typeof foldKey
  /** Whether a match may pass over this code unit of a key. */
  readonly isSkippable: (unit: number) => boolean
  readonly partial: boolean
  readonly wholeWord: boolean
}

export const checkFindOptions = (name: string, options: FindOptions): Settings => {
  const {
    loose = false,
    ignoreCase = loose,
    ignoreAccents = loose,
    compatibility = loose,
    partial = loose,
    wholeWord = false,
    locale,
  } = checkOptions(name, options, {
    ignoreCase: 'boolean',
    ignoreAccents: 'boolean',
    compatibility: 'boolean',
    locale: 'string',
    loose: 'boolean',
    partial: 'boolean',
    wholeWord: 'boolean',
  })
  const named = locale === undefined ? Language.Other : checkLocale(name, locale)
  const language = ignoreCase && hasOwnDottedI(named) ? named : Language.Other
  return {
    id: [ignoreCase, ignoreAccents, compatibility, loose, language].join(),
    fold: foldKey,
    isSkippable: () => false,
    ignoreCase,
    ignoreAccents,
    form: compatibility ? NFKD : NFD,
    loose,
    language,
    partial: partial && !wholeWord,
    wholeWord,
  }
}
