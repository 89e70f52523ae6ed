import { defineEmitter } from '../definition.ts'
import { sqlChecks, type SqlOptions } from './options.ts'

export const sqlEmitter = defineEmitter({
  name: 'sql',
  emit: async (aspect, options: SqlOptions) =>
    (await import('./index.ts')).emitSql(aspect, options),
  options: sqlChecks,
  endings: { '.sql': 'SQL' },
})
