import { aasRules } from './rules/aas.ts'
import { conventionRules } from './rules/conventions.ts'
import { editingRules } from './rules/editing.ts'
import { emitApisRules } from './rules/emit-apis.ts'
import { emitContextRules } from './rules/emit-context.ts'
import { emitDocsRules } from './rules/emit-docs.ts'
import { emitPayloadRules } from './rules/emit-payload.ts'
import { emitTablesRules } from './rules/emit-tables.ts'
import { loadingRules } from './rules/loading.ts'
import { meaningRules } from './rules/meaning.ts'
import { patternRules } from './rules/patterns.ts'
import { projectRules } from './rules/project.ts'
import { publishedRules } from './rules/published.ts'
import { catenaXRules, ignoreRules, revisionRules } from './rules/review.ts'
import { schemaImportRules } from './rules/schema-import.ts'
import { structureRules } from './rules/structure.ts'
import { valueRules } from './rules/values.ts'
import { writingRules } from './rules/writing.ts'

/** Every diagnostic that we can report, by rule name. */
export const catalogue = {
  ...loadingRules,
  ...structureRules,
  ...meaningRules,
  ...valueRules,
  ...patternRules,
  ...conventionRules,
  ...catenaXRules,
  ...ignoreRules,
  ...revisionRules,
  ...emitPayloadRules,
  ...emitApisRules,
  ...emitDocsRules,
  ...emitContextRules,
  ...emitTablesRules,
  ...aasRules,
  ...schemaImportRules,
  ...writingRules,
  ...editingRules,
  ...projectRules,
  ...publishedRules,
}
