import { execSync } from 'node:child_process'
import { onPath } from './onPath.mjs'

/** Installs the Debian package of each command that is missing, or says how to and exits. */
export const installMissing = packages => {
  const missing = Object.keys(packages).filter(command => !onPath(command))
  if (missing.length === 0) return
  const names = missing.map(command => packages[command]).join(' ')
  const install = `apt-get install -y -qq --no-install-recommends ${names}`
  if (process.getuid?.() !== 0 || !onPath('apt-get')) {
    console.error(
      `Not on the PATH: ${missing.join(', ')}. On Debian 12, run as root:\n  ${install}`,
    )
    process.exit(1)
  }
  execSync(`apt-get update -qq && ${install}`, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  })
}
