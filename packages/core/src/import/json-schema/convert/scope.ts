import type { Characteristic } from '../../../model/characteristics.ts'
import type { PropertyUse } from '../../../model/elements.ts'
import type { Definitions } from '../../definitions.ts'
import type { Findings } from '../read/findings.ts'
import type { JsonNode } from '../read/node.ts'
import type { Schema } from '../read/schema.ts'

/** A list with at least one member. */
export type Several<Member> = readonly [Member, ...Member[]]

/** What the schemas of a value have become. */
export interface Conversion {
  readonly characteristic: Characteristic
  /** The schema also allows `null`, which the Characteristic does not. */
  readonly isNullable: boolean
}

/** What the parts of one conversion share. */
export interface Scope {
  readonly definitions: Definitions
  readonly findings: Findings
  /** The schema was generated from an Aspect Model, so it may hold SAMM's own forms. */
  readonly isFromModel: boolean
  /** Where the schema describes each key. */
  readonly places: Map<PropertyUse, JsonNode>
  /** Converts a value that fits one of `schemas`. Gives nothing if none but `null` does. */
  readonly convert: (schemas: Several<Schema>, stems: Several<string>) => Conversion | undefined
}
