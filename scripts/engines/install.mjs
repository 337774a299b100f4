// Installs from Debian the engines that npm does not have.
import { installMissing } from './debian.mjs'

installMissing({ jsc: 'libjavascriptcoregtk-4.0-bin', js102: 'libmozjs-102-dev', gjs: 'gjs' })
