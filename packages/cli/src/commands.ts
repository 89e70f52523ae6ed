import type { CommandHandler } from './command.ts'

type Entry = readonly [
  name: string,
  summary: string,
  load: () => Promise<{ readonly default: CommandHandler }>,
]

// A command is loaded only when it is called, which keeps the start short.
const entries: readonly Entry[] = [
  ['init', 'Set up a project for aspect: imports', () => import('./commands/init.ts')],
  ['add', 'Copy published models into the project', () => import('./commands/add.ts')],
  ['remove', 'Remove added models', () => import('./commands/remove.ts')],
  ['outdated', 'List newer versions of added models', () => import('./commands/outdated.ts')],
  ['sync', 'Write the types of aspect: imports', () => import('./commands/sync.ts')],
  ['build', 'Write types, schemas and other artifacts', () => import('./commands/build.ts')],
  ['validate', 'Check that models follow SAMM', () => import('./commands/validate.ts')],
  ['format', 'Lay out models in the standard way', () => import('./commands/format.ts')],
  ['migrate', 'Bring models to the newest SAMM version', () => import('./commands/migrate.ts')],
  ['diff', 'Compare two versions of an Aspect', () => import('./commands/diff.ts')],
  ['verify', 'Check JSON payloads against an Aspect', () => import('./commands/verify.ts')],
  ['lsp', 'Run the language server for an editor', () => import('./commands/lsp.ts')],
  ['aspect', "Work on one model, as ESMF's samm does", () => import('./commands/aspect.ts')],
  ['package', 'Export or import a zip of models', () => import('./commands/package.ts')],
  ['import', 'Turn a JSON Schema into a model', () => import('./commands/import.ts')],
  ['aas', 'Turn AAS submodel templates into models', () => import('./commands/aas.ts')],
]

export const commands = new Map(entries.map(([name, summary, load]) => [name, { summary, load }]))
