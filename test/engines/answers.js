// What every other engine is asked, as a script that calls `report`, and what it must answer.
import { bareRealm } from '../support/realm.js'
import { libraryScript, scriptOf } from '../support/scripts.js'
import { hostResults, STREAMED, streamResults } from './hostPaths.js'
import { passed, suiteScript } from './suite.js'

export const questions = `${libraryScript};${scriptOf('dist/esm/entry/fp.js', 'fp')};${suiteScript};
  (${streamResults})(ponystring, fp).catch(String).then(streamed => report({
    suite: JSON.parse(runSuite(ponystring, fp)),
    host: (${hostResults})(ponystring),
    streamed,
  })).catch(error => report(error + error.stack))`

export const answers = {
  suite: passed,
  host: { ...bareRealm().run(`(${hostResults})(ponystring)`) },
  streamed: STREAMED,
}
