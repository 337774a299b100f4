// A grapheme's key is what it is compared by: decomposed, and folded as the options say. The key of
// a text is the keys of its graphemes, end to end.
import { FOLD } from '../../case/internal/fold.js'
import {
  checkLocale,
  Language,
  lowerTurkic,
  markAbove,
  upperLithuanian,
} from '../../case/internal/locale.js'
import { mapCase } from '../../case/internal/mapCase.js'
import { checkOptions } from '../../core/check/options.js'
import { cut, isSurrogate, Plane, pointAt, unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { asString, stringOfPoint } from '../../core/write/convert.js'
import { combiningClass } from '../../normalize/combiningClass.js'
import { dropAccents } from '../../normalize/internal/accents.js'
import { toForm } from '../../normalize/internal/engine.js'
import { NFD } from '../../normalize/internal/forms/nfd.js'
import { NFKD } from '../../normalize/internal/forms/nfkd.js'
import type { FindOptions } from '../types.js'

/** Keys of graphemes met so far, in a tree with a level for each unit. */
interface Node {
  key?: string
  next?: Map<number, Node>
}

export const enum Keys {
  /** `leads` covers the first two planes. */
  Size = 0x20000,
  /** In `leads`, a starter: the first unit of its key stays first whatever follows. */
  Starter = 0x10000,
  /** A starter that takes one unit, and whose key is one starter. */
  Simple = 0x20000,
  /** Its key is empty. */
  Blank = 0x40000,
  UnitMask = 0xffff,
  LongestCached = 16,
  MostNodes = 8192,
}

export interface Keyer {
  /** For each code point met so far, the first unit of its key, and flags. 0 says nothing. */
  readonly leads: Int32Array
  readonly learnLead: (name: string, codePoint: number) => number
  readonly keyOf: (name: string, text: TextLike, start: number, end: number) => string
}

/** Gives an I with an accent, as in Î, its dot back: in lower case that letter is î. */
const foldTurkic = (name: string, decomposed: string): string =>
  lowerTurkic(
    name,
    decomposed.replace(/I/g, (letter, index: number) => {
      const mark = markAbove(decomposed, index + 1)
      return mark >= 0 && decomposed[mark] !== '\u0307' ? 'i' : letter
    }),
  )

const foldKey = (
  name: string,
  options: FindOptions,
  language: Language,
  grapheme: string,
): string => {
  const form = options.compatibility ? NFKD : NFD
  let key = toForm(name, form, grapheme)
  if (language === Language.Turkic) key = foldTurkic(name, key)
  if (options.ignoreAccents) key = dropAccents(name, key)
  if (options.ignoreCase) key = toForm(name, form, mapCase(name, FOLD, key))
  // Lithuanian writes the dot of an accented i only in lower case, so it does not count.
  return language === Language.Lithuanian ? upperLithuanian(name, key) : key
}

const createKeyer = (options: FindOptions, language: Language): Keyer => {
  const leads = new Int32Array(Keys.Size)
  let root: Node = {}
  let nodes = 0

  const keyOf: Keyer['keyOf'] = (name, text, start, end) => {
    if (nodes > Keys.MostNodes) [root, nodes] = [{}, 0]
    const isCached = end - start <= Keys.LongestCached
    let node: Node = isCached ? root : {}
    for (let index = start; isCached && index < end; index++) {
      const unit = unitAt(text, index)
      let child = (node.next ??= new Map<number, Node>()).get(unit)
      if (!child) {
        node.next.set(unit, (child = { key: undefined, next: undefined }))
        nodes++
      }
      node = child
    }
    return (node.key ??= foldKey(name, options, language, asString(cut(text, start, end))))
  }

  const learnLead: Keyer['learnLead'] = (name, codePoint) => {
    // What a Turkic I folds to depends on the marks after it.
    if (
      codePoint >= Keys.Size ||
      isSurrogate(codePoint) ||
      (language === Language.Turkic && codePoint === 0x49)
    )
      return 0
    const key = foldKey(name, options, language, stringOfPoint(codePoint))
    if (key === '') return (leads[codePoint] = Keys.Blank)
    const isStarter = combiningClass(codePoint) === 0 && combiningClass(pointAt(key, 0)) === 0
    const isSimple = isStarter && key.length === 1 && codePoint < Plane.Astral
    return (leads[codePoint] =
      key.charCodeAt(0) | (isStarter ? Keys.Starter : 0) | (isSimple ? Keys.Simple : 0))
  }

  return { leads, learnLead, keyOf }
}

const keyers: (Keyer | undefined)[] = []

/** Checks the options, and gives the keyer that all searches with the same ones share. */
export const keyerFor = (name: string, given: FindOptions): Keyer => {
  const { ignoreCase, ignoreAccents, compatibility, locale } = checkOptions(name, given, {
    ignoreCase: 'boolean',
    ignoreAccents: 'boolean',
    compatibility: 'boolean',
    locale: 'string',
  })
  const named = locale === undefined ? Language.Other : checkLocale(name, locale)
  const language = ignoreCase ? named : Language.Other
  const number =
    (language << 3) | (ignoreCase ? 4 : 0) | (ignoreAccents ? 2 : 0) | (compatibility ? 1 : 0)
  return (keyers[number] ??= createKeyer({ ignoreCase, ignoreAccents, compatibility }, language))
}
