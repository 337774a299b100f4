// Slugs of Korean letters that stand alone.

export default [
  {
    title: 'Korean letters in slugs',
    calls: [
      { call: "slugify('ㅋㅋㅠㅠ')", before: '\u110F큐\u1172', after: 'ㅋㅋㅠㅠ' },
      { call: "slugify('\\uFFBB\\uFFD7')", before: '큐', after: 'ㅋㅠ' },
      {
        call: "slugifyWith({ separator: '_' })('ㅎㅎ 좋아')",
        before: '\u1112\u1112_좋아',
        after: 'ㅎㅎ_좋아',
      },
    ],
  },
]
