import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../check-frameworks/processes.js'
import { repository, writeFiles } from '../check-package/shell.js'
import { createProject, MODEL, readFromManual } from './project.js'

async function check({ bin, work, env }, step) {
  const cwd = createProject(work, { 'package.json': '{}' })
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true })
  symlinkSync(join(repository, 'bin/sammc.js'), join(cwd, 'node_modules/.bin/sammc'))
  writeFiles(work, { 'nvim/init.lua': readFromManual('lua') })

  const session = join(import.meta.dirname, 'neovim.lua')
  await run(`"${bin}/nvim" --headless -n ${MODEL} -c "luafile ${session}"`, { cwd, env })
  const seen = JSON.parse(readFileSync(join(cwd, 'seen.json'), 'utf8'))

  await step('marks a slip, after a character outside the BMP', () =>
    assert.deepEqual(seen.marked, ['unit:kilometerPerHour']),
  )
  await step('applies the quick fix', () => assert.match(seen.fixed, /unit:kilometrePerHour \.$/))
  await step('shows a hover', () => assert.match(seen.hover, /The speed over ground/))
  await step('goes to a definition', () =>
    assert.equal(seen.definition, ':speed a samm:Property ;'),
  )
  await step('renames', () => assert.equal(seen.renamed, 2))
  await step('formats', () => assert.equal(seen.formatted, '   samm:dataType xsd:float ;'))
  await step('completes in a half-typed element', () => assert.match(seen.completions, /Timestamp/))
}

export const neovim = { condaPackage: 'nvim', check }
