// Values in a tag, outside the value of any attribute.
import { attributes } from 'ponystring'
import { each, forEach } from './cases.js'

const BOOLEAN = `allowfullscreen async autofocus autoplay checked controls default defer disabled
  formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline
  readonly required reversed selected`

const inTag = (record, markup) => ['<p §>', attributes(record), `<p ${markup}>`]

export default {
  'A tag name, comment or doctype': {
    writes: [
      ['<!-- <a href=" --><!-->§<!--->§', '<', '<!-- <a href=" --><!-->&lt;<!--->&lt;'],
      '<!-- a > b --!>§',
      '<!doctype html>§<?a b>§</>§',
      '<![CDATA[a]]>§',
      '<!a <![CDATA[>§',
    ],
    refuses: {
      'choose between whole templates': [
        ...['<§>', '</§>', '<!-- § -->', '<!-- > § -->', '<!doctype §>', '<?§>'],
      ],
      'put a space after it': [['<h§r>', 1]],
    },
  },

  'The end of a template': {
    writes: [
      '§<p a="b">',
      '§<script><!--</script>',
      '§<script><script></script>',
      '§<style><!--<script></style>',
    ],
    refuses: {
      'ends inside a tag, comment or script': [
        ...[
          '§<',
          '§<p',
          '§<p a="',
          '§<p a="b>',
          "§<p a='>",
          '§<!-- a',
          '§<!-- a >',
          '§<!a',
          '§<script>',
          '§<title>',
        ],
        '§<plaintext></plaintext>',
        '<script><!--<script></script>§',
        '<script><!-- a <SCRIPT></script>§',
        '<svg><![CDATA[><b title="]]><a href=\'§\'>">',
      ],
    },
  },

  'A heading level': {
    writes: [
      ['<h§ id="a">b</h§>', 1],
      ['<H§/>', '6'],
      ['<h§§>', each(2, ' hidden')],
    ],
    refuses: { 'pass 1 to 6': forEach(['a', 0, 7, 11, '1 ', ''], level => ['<h§>', level]) },
  },

  'An end tag': {
    writes: ['</p a="b">§'],
    refuses: { 'an end tag cannot take a value': ['</p a="§">', ['</p §>', 'hidden']] },
  },

  'An attribute name': {
    writes: [
      inTag(
        { '@click.prevent': 'a', ':class': 'b', '[c]': 'd' },
        '@click.prevent="a" :class="b" [c]="d"',
      ),
    ],
    refuses: {
      'use attributes({ [name]: value })': ['<p §="a">', ['<p onclick § ="a">', '']],
      'put a space after it': [['<p §id="a">', attributes({})]],
      'only name a boolean attribute': [
        '<p a§>',
        ['<input data-§>', 'hidden'],
        ['<option§>', 'selected'],
      ],
    },
  },

  'Between attributes': {
    writes: [
      ['<input §>', BOOLEAN.split(/\s+/), `<input ${BOOLEAN.split(/\s+/).join(' ')}>`],
      [
        '<input § § §>',
        each('checked', '', ['disabled', false, 'required']),
        '<input checked  disabled required>',
      ],
      [
        '<option§><option value="a"§>',
        each(' selected', 'selected'),
        '<option selected><option value="a" selected>',
      ],
      ['<input§>', ' Checked  required', '<input Checked required>'],
      ['<input§>', null, '<input>'],
      ['<input/§>', '', '<input/ >'],
      ['<input/§/>', 'checked', '<input/ checked/>'],
      [
        '<a §§>',
        each(attributes({ HREF: 'javascript:1', a: true, b: null }), attributes({ c: 0 })),
        '<a HREF="about:invalid" a c="0">',
      ],
      ['<a id="x"§ §>', each(attributes({ b: '"' }), false), '<a id="x" b="&quot;" >'],
    ],
    refuses: {
      'use attributes({ name: value })': forEach(
        ['a', 'onfocus', 'unchecked', 'checkedness', 'checked a', true],
        text => ['<input §>', text],
      ),
      'takes only a number': [['<p §>', attributes({ onclick: 'a' })]],
    },
  },

  'A boolean in attributes()': {
    writes: [
      inTag(
        { 'aria-hidden': true, 'aria-busy': false, draggable: false },
        'aria-hidden="true" aria-busy="false" draggable="false"',
      ),
      inTag({ translate: false, autocomplete: false }, 'translate="no" autocomplete="off"'),
    ],
    otherwise: [inTag({ hidden: false, required: true }, 'required')],
  },

  'A boolean attribute': {
    writes: [
      ['<input DISABLED="§" checked=\'§\' hidden="§">', each(false, null, undefined), '<input   >'],
      ...[0, 0n].flatMap(zero => [
        ['<input checked="§" disabled=§ value="§">', zero, '<input   value="0">'],
        inTag({ Checked: zero, value: zero }, 'value="0"'),
      ]),
    ],
    otherwise: [
      ...forEach([1, true, '', NaN], value => ['<input checked="§">', value]),
      ['<input checked="a§">', 0],
      inTag({ checked: 1 }, 'checked="1"'),
    ],
  },
}
