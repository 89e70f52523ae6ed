import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repository, writeFiles } from '../check-package/shell.js'

const IN_MODELS = 'com.example.fleet/1.0.0/Movement.ttl'

export const MODEL = `aspect-models/${IN_MODELS}`

/** A project with one model, which starts with a comment as most do. Gives its folder. */
export function createProject(work, files = {}) {
  const folder = join(work, 'fleet')
  const model = readFileSync(join(repository, 'fixtures/models', IN_MODELS), 'utf8')
  writeFiles(folder, { [MODEL]: `# Delivery vehicles\n${model}`, ...files })
  return folder
}

/** The manual's block of code in a language, so that what it says is what is tried. */
export function readFromManual(language) {
  const manual = readFileSync(join(repository, 'docs/editor-set-up.md'), 'utf8')
  const [, rest] = manual.split(`\`\`\`${language}\n`)
  return rest.slice(0, rest.indexOf('```'))
}
