// A receipt as an email: tables, inline styles, an attached image, and a button for Outlook.
import { dedent, html, url } from 'ponystring'

const button = (link, text, colour) => html`
  <!--[if mso]>
    <v:roundrect href="${link}" fillcolor="${colour}" style="width: ${200}px"><center>${text}</center></v:roundrect>
  <![endif]-->
  <!--[if !mso]><!--><a href="${link}" style="background: ${colour}; padding: ${'8px 16px'}">${text}</a><!--<![endif]-->`

const receipt = ({ shop, order, items, phone, theme }) => {
  const tracking = new URLSearchParams({ utm_source: 'mail', utm_campaign: 'a b' })
  return dedent(html)`
    <table style="font-family: ${theme.fonts}; background: url('https://shop.example${theme.paper}')">
      <tr><td colspan=${2}><img src="cid:${theme.logo}" alt="${shop.hostname}"></td></tr>
      ${items.map(([name, price]) => html`<tr><td>${name}</td><td>${price.toFixed(2)}</td></tr>`)}
    </table>
    ${button(url`${shop}/orders/${order}?${tracking}`, 'Track your order', theme.colour)}
    <p>Questions? <a href="sms:${phone}">Text us</a>.</p>
  `
}

const markup = receipt({
  shop: new URL('https://shop.example'),
  order: 'A/17',
  items: [
    ['Tea & biscuits', 4.5],
    ['Mug <large>', 12],
  ],
  phone: '+15550100',
  theme: { fonts: 'Noto Sans, sans-serif', paper: '/img/paper.png', logo: 'logo', colour: '#08f' },
})

console.log(String(markup))
