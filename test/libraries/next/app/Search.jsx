'use client'
import { rankByQuery } from 'ponystring/lite'
import { useState } from 'react'

export function Search({ drinks }) {
  const [query, setQuery] = useState('')
  const found = rankByQuery(query, { fields: drink => drink.name })(drinks)
  return (
    <>
      <input value={query} onChange={event => setQuery(event.target.value)} />
      <ul>
        {found.map(({ name, slug }) => (
          <li key={slug} id={slug}>
            {name}
          </li>
        ))}
      </ul>
    </>
  )
}
