import { slugify } from 'ponystring'
import { Search } from './Search.jsx'

const names = ['Iced café', 'Tea', 'Café crème', 'Lucky★Star']

export default function Page() {
  return <Search drinks={names.map(name => ({ name, slug: slugify(name) }))} />
}
