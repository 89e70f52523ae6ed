import { Definitions, type Documentation } from '@samm/core/import/definitions.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { toIri } from '../../semantic-ids.ts'
import { quote, type Findings } from '../findings.ts'
import type { Referable } from '../submodel.ts'

/** The named elements of one model, with their semantic ids as links. */
export class SubmodelDefinitions extends Definitions {
  readonly #findings: Findings

  constructor(aspect: ModelUrn, findings: Findings) {
    super(aspect)
    this.#findings = findings
  }

  /** The name in a URN of this model's namespace. A submodel made from an Aspect has these. */
  nameIn(id: string | undefined): string | undefined {
    const name = id?.startsWith(this.prefix) ? id.slice(this.prefix.length) : ''
    return /^[a-zA-Z][a-zA-Z0-9]{0,99}$/.test(name) ? name : undefined
  }

  toSee(semanticIds: readonly string[], at: string): string[] {
    const iris = new Set<string>()
    for (const id of semanticIds) {
      // The ids of this namespace are those of the elements themselves.
      if (id.startsWith(this.prefix)) continue
      const iri = toIri(id)
      if (iri) iris.add(iri)
      else this.#findings.addLoss(`The semantic id ${quote(id)}, which is no IRI or IRDI,`, at)
    }
    return [...iris]
  }

  documentationOf({ preferredName, description, semanticIds, at }: Referable): Documentation {
    return { preferredName, description, see: this.toSee(semanticIds, at) }
  }
}
