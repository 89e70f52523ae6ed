// An install from a git URL has no `dist` yet. A checkout that has one keeps it, so that `pnpm install` stays quick.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

if (!existsSync(new URL('../dist/index.js', import.meta.url)))
  execSync('rolldown -c', { stdio: ['ignore', 2, 2] })
