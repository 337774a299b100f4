// A form that is shown again with what the user typed, and with its errors.
import { attributes, dedent, html } from 'ponystring'

const heading = (level, text) => html`<h${level}>${text}</h${level}>`

const field = ({ name, label, value, error, isRequired }) => html`
  <p class="${['field', error && 'invalid']}">
    <label for="${name}">${label}</label>
    <input id="${name}" name="${name}" value="${value}" maxlength=${80} ${isRequired ? 'required' : ''}
      ${attributes({ 'aria-invalid': Boolean(error), 'aria-describedby': error && `${name}-error`, spellcheck: false })}>
    ${error && html`<small id="${name}-error">${error}</small>`}
  </p>`

const form = ({ fields, language, languages, query, progress, isSaving }) => dedent(html)`
  <form method="post" action="/account?${query}">
    ${heading(2, 'Account')}
    <div ${attributes({ role: 'progressbar', style: { width: `calc(${progress}% - 2px)` } })}></div>
    ${fields.map(field)}
    <select name="language">
      ${languages.map(code => html`<option value="${code}"${code === language ? ' selected' : ''}>${code}</option>`)}
    </select>
    <button disabled="${isSaving}" onclick="track(${progress})">Save</button>
  </form>
`

const markup = form({
  fields: [
    { name: 'team', label: 'Team', value: 'R&D', isRequired: true },
    { name: 'site', label: 'Site', value: '"><script>', error: 'This is not an address.' },
  ],
  language: 'fr',
  languages: ['en', 'fr'],
  query: new URLSearchParams({ step: 2, next: '/home?tab=1' }),
  progress: 66.7,
  isSaving: false,
})

console.log(String(markup))
