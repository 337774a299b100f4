// URLs in which a value could choose the site or the scheme, or lose a parameter.
import { isRefusal } from '../relations.js'

const REFUSED = { threw: 'TypeError' }
const INVALID = '<a href="about:invalid">'

const KEPT_SLASH = /\/(?=%0[9AD]|%2C)/

const isNowRefused = pattern => (before, after) =>
  !isRefusal(before) && pattern.test(before) && isRefusal(after)

export default [
  {
    title: 'More host after a base',
    calls: [
      {
        call: "url`${unsafeUrl('https://api.eu')}${'-2'}.a.example`",
        before: 'https://api.eu-2.a.example',
        after: REFUSED,
      },
      {
        call: "html`<a href=\"${'https://a.example'}${''}@2x.png\">`",
        before: '<a href="https://a.example@2x.png">',
        after: INVALID,
      },
    ],
    where: /'(?:https:)?\/\/[^/']+'[^/${}]*\}\$\{/,
    relation: isNowRefused(/\/\/(?:[ab]\.example|api\.eu)[^/?#]/),
  },
  {
    title: 'A path before `@`',
    calls: [
      {
        call: "url`https://a.example${'/lib'}@${'b.example'}`",
        before: 'https://a.example%2Flib@b.example',
        after: REFUSED,
      },
      {
        call: "html`<a href=\"https://a.example${'/lib'}@${'b.example'}\">`",
        before: '<a href="https://a.example%2Flib@b.example">',
        after: INVALID,
      },
    ],
    relation: isNowRefused(/(?:\.[^/?#@]+|:\d+|\]|%5D)%(?:2F|3F|23)[^/?#]*@/),
  },
  {
    title: 'Schemes that run code',
    calls: [
      { call: "url`${'javascript'}:${'f'}`", before: 'javascript:f', after: REFUSED },
      {
        call: "html`<img srcset=\"${''},${'javascript'}:f 2x\">`",
        before: '<img srcset=",javascript:f 2x">',
        after: '<img srcset="about:invalid 2x">',
      },
    ],
    relation: isNowRefused(/^(?:javascript|vbscript|data):|srcset=",/i),
  },
  {
    title: 'A parameter after a fragment',
    calls: [
      { call: "url`${unsafeUrl('/a#top')}&b=${1}`", before: '/a#top&b=1', after: REFUSED },
      {
        call: 'html`<a href="${\'/a#top\'}&amp;b=${1}">`',
        before: '<a href="/a#top&amp;b=1">',
        after: INVALID,
      },
    ],
    relation: isNowRefused(/#[^=]*&(?:amp;)?\w+=/),
  },
  {
    title: 'The slash of a base',
    calls: [
      {
        call: "url`${new URL('https://a.example/v1/')}${'\\n'}/x`",
        before: 'https://a.example/v1%0A/x',
        after: 'https://a.example/v1/%0A/x',
      },
      {
        call: "html`<a href=\"${'/v1/'}${'\\n'}/x\">`",
        before: '<a href="/v1%0A/x">',
        after: '<a href="/v1/%0A/x">',
      },
    ],
    where: /\/'\)?\}\$\{|new URL/,
    relation: (before, after) =>
      KEPT_SLASH.test(after) && (isRefusal(before) || before === after.replace(KEPT_SLASH, '')),
  },
]
