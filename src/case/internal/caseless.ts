import type { TextLike } from '../../core/types.js'
import { toForm } from '../../normalize/internal/engine.js'
import { NFD } from '../../normalize/internal/forms/nfd.js'
import { FOLD } from './fold.js'
import { mapCase } from './mapCase.js'

/** What Unicode's canonical caseless match compares. */
export const caselessKey = (name: string, text: TextLike): TextLike =>
  toForm(name, NFD, mapCase(name, FOLD, toForm(name, NFD, text)))
