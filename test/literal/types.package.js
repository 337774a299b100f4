import { ts } from '../../scripts/build/modules.mjs'
import { testLiterals, testOtherTypes } from './suite.js'

testLiterals(ts)
testOtherTypes(ts)
