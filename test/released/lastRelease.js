import { execFileSync, execSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll } from 'vitest'

/** The commit that today's build is compared with. Set RELEASE to compare with another. */
export const LAST_RELEASE = process.env.RELEASE ?? '4357be9'

/** Builds it from git history with today's tools, and gives a `require` that loads it by name. */
export const buildLastRelease = () => {
  const cwd = mkdtempSync(join(tmpdir(), 'ponystring-'))
  afterAll(() => rmSync(cwd, { recursive: true }))
  execFileSync('git', ['archive', '--output', join(cwd, 'release.tar'), LAST_RELEASE])
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction')
  execSync('tar -xf release.tar && npm run build', { cwd })
  return createRequire(join(cwd, 'package.json'))
}
