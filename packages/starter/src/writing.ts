export type { Breaks, Change, ChangeKind, VersionStep } from '@samm/core/diff/change.ts'
export { diffAspects, type AspectDiff } from '@samm/core/diff/diff.ts'
export type {
  ImportedSchema,
  SchemaImportOptions,
  SchemaInput,
} from '@samm/core/import/json-schema/options.ts'
export type { Serialisable, SerialiseOptions } from '@samm/core/write/describe.ts'
export { formatTurtle } from '@samm/core/write/format.ts'
export { migrateTurtle } from '@samm/core/write/migrate.ts'
export { toQuads } from '@samm/core/write/quads.ts'
export type { TurtleSource } from '@samm/core/write/source.ts'
export { toTurtle } from '@samm/core/write/serialise.ts'
