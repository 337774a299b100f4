import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll } from 'vitest'

/** The commit that today's build is compared with. */
export const LAST_RELEASE = '0513dff'

/** Builds a commit from git history with today's tools, and gives its folder. */
const build = commit => {
  const cwd = mkdtempSync(join(tmpdir(), 'ponystring-'))
  afterAll(() => rmSync(cwd, { recursive: true }))
  execFileSync('git', ['archive', '--output', join(cwd, 'release.tar'), commit])
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction')
  execSync('tar -xf release.tar && npm run build', { cwd })
  return cwd
}

/**
 * Gives a `require` that loads the last release by name. RELEASE may name another commit, or the
 * folder of a release that is already built.
 */
export const requireOfRelease = () => {
  const release = process.env.RELEASE ?? LAST_RELEASE
  const folder = existsSync(release) ? release : build(release)
  return createRequire(resolve(folder, 'package.json'))
}
