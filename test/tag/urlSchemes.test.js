// URLs whose scheme the URL Standard does not call special, such as connection strings.
import { describe, expect, test } from 'vitest'
import { builders } from './urlBuilders.js'

describe.each(Object.entries(builders))('another scheme in %s', (_, build) => {
  test.each([
    ['git+ssh://git@a.example:§/§.git', ['team', 'tool'], 'git+ssh://git@a.example:team/tool.git'],
    ['docker://node:§', ['20-alpine'], 'docker://node:20-alpine'],
    ['docker://node:v§', [20], 'docker://node:v20'],
    ['docker://§-alpine', ['node:20'], 'docker://node:20-alpine'],
    ['at://did:plc:§/post', ['a/b'], 'at://did:plc:a%2Fb/post'],
    ['redis://§:§', ['', 6379], 'redis://:6379'],
    ['redis://a:§', [65536], 'redis://a:65536'],
    ['postgres://§:§,§:§/app', ['h1', 5432, 'h2', 5433], 'postgres://h1:5432,h2:5433/app'],
    ['postgres://db§,db§/app', [1, 2], 'postgres://db1,db2/app'],
    ['sqlserver://§:1433;database=§', ['db', 'a;b'], 'sqlserver://db:1433;database=a%3Bb'],
  ])('%s with %j', (source, values, expected) => expect(build(source, ...values)).toBe(expected))

  test.each([
    ['redis://cache.example§/0', '.b.example'],
    ['redis://cache.example§:tag', '.b.example'],
    ['redis://cache:63§', 79],
    ['mongodb://a.example§,c.example/shop', '.b.example'],
    ['mongodb://c.example:1,§shop.com/shop', 'my'],
    ['sqlserver://db.example§;database=a', '.b.example'],
    ['https://a.example,§', 'b.example'],
  ])('%s is not lengthened by %j', (source, value) => expect(build(source, value)).toBeUndefined())
})
