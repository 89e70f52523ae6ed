import { importSchema } from '../../src/import/json-schema/index.ts'
import type { SchemaImportOptions } from '../../src/import/json-schema/options.ts'

export const URN = 'urn:samm:com.example.test:1.0.0#Test'

/** A schema for an object that requires the one key `value`. */
export const withValue = (value: unknown, rest: object = {}) => ({
  type: 'object',
  properties: { value },
  required: ['value'],
  ...rest,
})

/** The Turtle comes on one line, and each warning as its rule and its place. */
export async function imported(schema: object, options?: SchemaImportOptions) {
  const result = await importSchema({ schema }, URN, options)
  const { turtle } = result.unwrap()
  const warnings = result.diagnostics.map(
    ({ rule, data }) => `${rule.replace('schema-', '')} ${(data as { pointer: string }).pointer}`,
  )
  return { turtle, flat: turtle.replace(/\s+/g, ' '), warnings, diagnostics: result.diagnostics }
}
