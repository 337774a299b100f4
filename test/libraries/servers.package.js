// The responses that the guide shows, as each server sends them.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import express from 'express'
import { Hono } from 'hono'
import { html } from 'ponystring'
import { expect, onTestFinished, test } from 'vitest'
import { typeErrorsIn } from '../support/compile.js'

const page = html`<p>${'<'}</p>`
const guide = readFileSync('docs/templates.md', 'utf8')
const callOf = server => guide.match(new RegExp(`^\\| ${server} +\\| \`(.*)\` +\\|$`, 'm'))[1]
const handlerOf = (server, parameters) =>
  new Function('page', `return (${parameters}) => ${callOf(server)}`)(page)

const fromExpress = async handler => {
  const server = express().get('/', handler).listen(0, '127.0.0.1')
  onTestFinished(() => server.close())
  await once(server, 'listening')
  return fetch(`http://127.0.0.1:${server.address().port}/`)
}

test.each([
  ['Express', 'req, res', fromExpress],
  ['Hono', 'c', handler => new Hono().get('/', handler).request('/')],
  ['Fetch API', '', handler => handler()],
])('%s sends the page as HTML', async (server, parameters, respond) => {
  const response = await respond(handlerOf(server, parameters))
  expect(response.headers.get('content-type')).toMatch(/^text\/html; charset=utf-8$/i)
  expect(await response.text()).toBe('<p>&lt;</p>')
  expect(readFileSync('src/tag/html.ts', 'utf8')).toContain(callOf(server))
})

test('Express sends a bare fragment as JSON', async () =>
  expect((await fromExpress((_, res) => res.send(page))).headers.get('content-type')).toMatch(
    'application/json',
  ))

test('the responses compile', () => {
  const code = `declare const page: import('ponystring').Html
    declare const res: import('express').Response
    declare const c: import('hono').Context
    ${['Express', 'Hono', 'Fetch API'].map(callOf).join('\n')}`
  expect(typeErrorsIn({ code }, { types: ['node'] })).toEqual([])
})
