import type { Literal } from '@samm/core/model/elements.ts'
import type { EntityObject, EntityShape, Field, ScalarShape } from '@samm/core/payload/shape.ts'
import { exampleOf } from '@samm/core/payload/value.ts'
import {
  ANY_CONTENT,
  createCollection,
  createElement,
  createList,
  createReference,
  type Context,
} from './elements.ts'
import { IdShorts } from './id-shorts.ts'
import { isFile, isReference, plainShapeOf, textsInSet } from './kinds.ts'
import { MAX_LENGTH, type Content, type Qualifier, type SubmodelElement } from './metamodel.ts'
import { createQualifiers, qualifiersOfShape } from './qualifiers.ts'
import {
  entityIdOf,
  sourceOfField,
  sourceOfMembers,
  sourceOfSide,
  type ElementSource,
} from './sources.ts'
import { encodeUri, hasUnusualYear, isAasValue, literalOf, valueTypeOf } from './values.ts'

type SubmodelKind = 'Template' | 'Instance'

/**
 * Expands shapes into the elements of a template. In an instance, it declares the variables of
 * Operations, which have no examples and no template qualifiers there (AASd-129).
 */
export class TemplateBuilder {
  readonly #context: Context
  readonly #kind: SubmodelKind
  readonly #expanded: Set<EntityObject>

  constructor(context: Context, kind: SubmodelKind, expanded = new Set<EntityObject>()) {
    this.#context = context
    this.#kind = kind
    this.#expanded = expanded
  }

  buildFields(
    fields: readonly Field[],
    parentId: string,
    idShorts = new IdShorts(this.#context, fields),
  ): SubmodelElement[] {
    return fields.map((field) => {
      const source = sourceOfField(field, parentId, idShorts.claim(field.key, field.property))
      if (!field.use.notInPayload) return this.#buildElement(source)
      // The payload must not depend on an Entity that is expanded only outside it.
      const aside = new TemplateBuilder(this.#context, this.#kind, new Set(this.#expanded))
      return aside.#buildElement(source)
    })
  }

  #buildElement(source: ElementSource): SubmodelElement {
    const recursive = this.#findRecursion(source)
    const content = recursive ? createCollection([]) : this.#buildContent(source)
    return createElement(source, content, this.#context, this.#buildQualifiers(source, recursive))
  }

  /** Each Entity of a recursion is expanded once. After that, an empty element gives its id. */
  #findRecursion(source: ElementSource): string | undefined {
    const shape = plainShapeOf(source.shape)
    if (shape.kind !== 'entity' || !this.#expanded.has(shape.object)) return undefined
    const { recursive, use } = source.field
    return recursive || use.notInPayload ? entityIdOf(shape.object, source) : undefined
  }

  #buildQualifiers(source: ElementSource, recursive: string | undefined): Qualifier[] {
    if (this.#kind === 'Instance') return []
    const values = { ...source.qualifiers, ...qualifiersOfShape(source.shape), recursive }
    const { sanitizer } = this.#context
    return createQualifiers(values, (value, type) => sanitizer.fitText(value, type, source.owner))
  }

  #buildContent(source: ElementSource): Content {
    const shape = plainShapeOf(source.shape)
    switch (shape.kind) {
      case 'scalar': {
        const value = this.#printExample(source.field, shape)
        if (isReference(shape)) return createReference(value)
        return { modelType: 'Property', valueType: valueTypeOf(shape.type), value }
      }
      case 'text':
        return this.#buildTexts(source.field)
      case 'array': {
        if (textsInSet(shape)) return this.#buildTexts(source.field)
        const member = sourceOfMembers(source, shape)
        return createList(shape, member, [this.#buildElement(member)])
      }
      case 'either':
        return createCollection([
          this.#buildElement(sourceOfSide(source, shape, 'left')),
          this.#buildElement(sourceOfSide(source, shape, 'right')),
        ])
      case 'entity':
        if (isFile(shape)) return { modelType: 'File', contentType: ANY_CONTENT }
        return this.#buildEntity(source, shape)
    }
  }

  #buildTexts(field: Field): Content {
    const example = this.#findExample(field)
    const texts = example?.language ? { [example.language]: example.lexical } : {}
    const { sanitizer } = this.#context
    const value = sanitizer.fitTexts(texts, 'example', field.property, MAX_LENGTH.text)
    return { modelType: 'MultiLanguageProperty', value }
  }

  #buildEntity(source: ElementSource, shape: EntityShape): Content {
    const id = entityIdOf(shape.object, source)
    this.#expanded.add(shape.object)
    this.#context.concepts.add(id, shape.object.owner)
    return createCollection(this.buildFields(this.#collectFields(shape), id))
  }

  /** All that a value of the Entity can have. What an extending Entity adds is optional. */
  #collectFields({ object, variants }: EntityShape): Field[] {
    const byKey = new Map(object.fields.map((field) => [field.key, field]))
    for (const field of variants.flatMap(({ fields }) => fields)) {
      const { key, property } = field
      const earlier = byKey.get(key)
      if (!earlier) {
        byKey.set(key, { ...field, optional: true })
      } else if (earlier.shape !== field.shape) {
        const entity = object.owner.name
        this.#context.sanitizer.report('aas-key-shared', { key, entity }, property)
      }
    }
    const hidden = object.hiddenFields.filter(({ key }) => !byKey.has(key))
    return [...byKey.values(), ...hidden]
  }

  #findExample(field: Field): Literal | undefined {
    if (this.#kind === 'Instance' || exampleOf(field) === undefined) return undefined
    return literalOf(field.property.exampleValue)
  }

  #printExample(field: Field, shape: ScalarShape): string | undefined {
    const value = this.#findExample(field)?.lexical
    if (value === undefined) return undefined
    const { sanitizer } = this.#context
    const { property } = field
    const what = 'example'
    const { type } = shape
    const isTooLong = isReference(shape) && encodeUri(value).length > MAX_LENGTH.identifier
    if (!isAasValue(value, type) || hasUnusualYear(value, type) || isTooLong) {
      sanitizer.report('aas-value-left-out', { what, name: property.name, value }, property)
      return undefined
    }
    if (type === 'anyURI') return sanitizer.fitUri(value, what, property)
    return sanitizer.fitText(value, what, property)
  }
}
