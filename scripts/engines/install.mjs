// Installs the engines that their makers do not publish on npm: from Debian, and Node from conda-forge.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { NODES } from '../../test/engines/nodes.mjs'
import { installMissing } from './debian.mjs'
import { onPath } from './onPath.mjs'

installMissing({ jsc: 'libjavascriptcoregtk-4.0-bin', js102: 'libmozjs-102-dev', gjs: 'gjs' })

const micromamba = onPath('micromamba')

for (const { version, variable, folder, command } of NODES) {
  if (existsSync(command)) continue
  if (micromamba && !process.env[variable]) {
    console.log(`Installing Node ${version}. This happens once.`)
    const options = '--yes --quiet --override-channels --channel conda-forge'.split(' ')
    execFileSync(micromamba, ['create', ...options, '--prefix', folder, `nodejs==${version}`], {
      stdio: 'inherit',
    })
  } else {
    console.error(
      `Node ${version} is not at ${command}.\n  Set ${variable} to its path, or leave that unset and put micromamba on the PATH.`,
    )
    process.exitCode = 1
  }
}
