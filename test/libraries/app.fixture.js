import { graphemeLength, html, matchesQuery, nfc, slugify, toBase64 } from 'ponystring'
import * as S from 'ponystring/fp/string'
import truncate from 'ponystring/truncate'

const titles = ['Crème brûlée & berries', 'Pad thai', '👩🏽‍🚀 on Mars']
const link = title => html`<a href="/r/${slugify(title)}">${truncate(14)(title)}</a>`

globalThis.result = JSON.stringify([
  String(html`${titles.filter(matchesQuery('creme')).map(link)}`),
  toBase64(nfc('e\u0301')),
  titles.map(graphemeLength),
  S.toArray(S.words(titles[1])).map(S.capitalize),
])
