import type { Characteristic } from '@samm/core/model/characteristics.ts'
import type { Literal } from '@samm/core/model/elements.ts'
import type { Findings } from '../findings.ts'
import type { Submodel } from '../submodel.ts'
import type { SubmodelDefinitions } from './definitions.ts'

/** What the parts of one conversion share. */
export interface Scope {
  readonly submodel: Submodel
  readonly definitions: SubmodelDefinitions
  readonly findings: Findings
}

/** What a submodel element gives the Property that holds it. */
export interface PropertyType {
  readonly characteristic: Characteristic
  readonly example?: Literal
}
