// A table in many languages that lines up in a terminal, with colours and wrapped cells.
import { displayWidth, lines, padEndWidth, wrap } from 'ponystring'

const green = text => `\x1B[32m${text}\x1B[39m`

const rows = [
  ['English', `All human beings are born ${green('free and equal in dignity')} and rights.`],
  ['中文', `人人生而${green('自由')}，在尊严和权利上一律平等。`],
  ['한국어', `모든 인간은 태어날 때부터 ${green('자유로우며')} 그 존엄과 권리에 있어 동등하다.`],
  ['Tiếng Việt', `Tất cả mọi người sinh ra đều được ${green('tự do')} và bình đẳng.`],
  ['Emoji', `👩🏽‍🚀 ${green('=')} 👨🏿‍🌾 ❤️`],
]

const left = Math.max(...rows.map(([language]) => displayWidth(language)))
const right = 28

for (const [language, sentence] of rows) {
  lines(wrap(right)(sentence)).forEach((line, index) => {
    console.log(
      `│ ${padEndWidth(left)(index === 0 ? language : '')} │ ${padEndWidth(right)(line)} │`,
    )
  })
}
