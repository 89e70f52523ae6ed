import type { Json, JsonObject } from '../api/json.ts'
import type { SchemaBuilder } from '../schema/builder.ts'

type Section = 'schemas' | 'responses' | 'requestBodies'

/** A JSON body: its schema, and maybe an example. */
export interface Body {
  readonly schema: JsonObject
  readonly example?: Json
}

const contentOf = ({ schema, example }: Body): JsonObject => ({
  'application/json': { schema, ...(example !== undefined && { example }) },
})

/**
 * Collects the `components` of one document. Each method adds one, and returns a reference to it.
 */
export class Components {
  readonly builder: SchemaBuilder
  readonly #sections: Record<Section, Map<string, JsonObject>> = {
    schemas: new Map(),
    responses: new Map(),
    requestBodies: new Map(),
  }

  constructor(builder: SchemaBuilder) {
    this.builder = builder
  }

  /** A schema under a name that has been claimed. */
  claimedSchema(name: string, schema: JsonObject): JsonObject {
    return this.#add('schemas', name, schema)
  }

  /**
   * Add these after the model's own schemas, so that an Entity called `Error` keeps the name that
   * it has in ESMF's document.
   */
  schema(name: string, schema: JsonObject): JsonObject {
    return this.claimedSchema(this.builder.definitions.claim(name), schema)
  }

  response(name: string, description: string, body?: Body): JsonObject {
    return this.#add('responses', name, { description, ...(body && { content: contentOf(body) }) })
  }

  requestBody(name: string, body: Body): JsonObject {
    return this.#add('requestBodies', name, { required: true, content: contentOf(body) })
  }

  all(): JsonObject {
    const { schemas, responses, requestBodies } = this.#sections
    return {
      schemas: Object.fromEntries(schemas),
      responses: Object.fromEntries(responses),
      requestBodies: Object.fromEntries(requestBodies),
    }
  }

  #add(section: Section, wanted: string, component: JsonObject): JsonObject {
    const components = this.#sections[section]
    // The Aspect's components come first, and it may be called `Forbidden` or `Filter`.
    const name = components.has(wanted) ? `${wanted}0` : wanted
    components.set(name, component)
    return { $ref: `#/components/${section}/${name}` }
  }
}
