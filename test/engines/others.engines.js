import { describe, expect, test } from 'vitest'
import { engines, runOn } from '../../engines/run.mjs'
import { bareRealm, libraryScript, scriptOf } from '../support/realm.js'
import { hostResults, STREAMED, streamResults } from './hostPaths.js'
import { passed, suiteScript } from './suite.js'

const library = `${libraryScript};${scriptOf('dist/esm/entry/fp.js', 'fp')}`
const portable = { ...bareRealm().run(`(${hostResults})(ponystring)`) }

describe.concurrent('the same answers', () => {
  test.each(Object.keys(engines))('on %s', async engine => {
    const script = `${library};${suiteScript};
      (${streamResults})(ponystring, fp).catch(String).then(streamed => report({
        suite: JSON.parse(runSuite(ponystring, fp)),
        host: (${hostResults})(ponystring),
        streamed,
      })).catch(error => report(error + error.stack))`
    expect(await runOn(engine, script)).toEqual({
      suite: passed,
      host: portable,
      streamed: STREAMED,
    })
  })
})
