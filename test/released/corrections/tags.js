// Values that changed their meaning in a template or a CSV cell.
const REFUSED = { threw: 'TypeError' }

export default [
  {
    title: 'Objects in `html` and `regex`',
    calls: [
      { call: 'String(html`<p>${{}}`)', before: '<p>[object Object]', after: REFUSED },
      {
        call: 'String(html`<p hidden="${{}}">`)',
        before: '<p hidden="[object Object]">',
        after: '<p hidden>',
      },
      {
        call: "String(html`<p ${attributes({ _tag: 'None' })}>`)",
        before: '<p _tag="None">',
        after: REFUSED,
      },
      { call: "regex()`${{}}`.test('[object Object]')", before: true, after: REFUSED },
    ],
  },
  {
    title: "RegExps in `regex('v')`",
    calls: [
      { call: "regex('v')`${/[a&&b]/u}`.test('a')", before: false, after: true },
      { call: "regex('v')`${/[a-]/u}`.test('-')", before: { threw: 'SyntaxError' }, after: true },
    ],
  },
  {
    title: 'Spaces before a formula in CSV',
    calls: [{ call: "csvLine()([' =1', 'a; =1'])", before: ' =1,a; =1', after: '" =1","a; =1"' }],
    relation: (before, after) =>
      /(?:^|[,;\t]) +[-=+@\t\r]/.test(before) &&
      after.length > before.length &&
      after.replaceAll('"', '') === before.replaceAll('"', ''),
  },
  {
    title: 'Swiss amounts in CSV',
    calls: [{ call: "csvLine()(['-1’234.50'])", before: "'-1’234.50", after: '-1’234.50' }],
  },
  {
    title: 'Subclasses of `Date`',
    calls: [
      {
        call: "String(xml`${new (class extends Date { toString() { return 'today' } })(0)}`)",
        before: '1970-01-01T00:00:00.000Z',
        after: 'today',
      },
    ],
  },
]
