import type { Literal, ModelValue } from '@samm/core/model/elements.ts'
import type { EntityObject, EntityShape, Field, ScalarShape } from '@samm/core/payload/shape.ts'
import { exampleOf } from '@samm/core/payload/value.ts'
import { ANY_CONTENT, collectionOf, elementOf, listOf, type Context } from './elements.ts'
import { LONGEST } from './mender.ts'
import type { Content, SubmodelElement } from './metamodel.ts'
import { qualificationsOf, qualifiersFrom } from './qualifiers.ts'
import {
  entityIdOf,
  fieldSlot,
  isFile,
  memberSlot,
  plainShapeOf,
  sideSlot,
  templateFieldsOf,
  type Slot,
} from './slots.ts'
import { aasTypeOf, isAasValue } from './values.ts'

function literalOf(value: ModelValue | undefined): Literal | undefined {
  if (value?.kind === 'Value') return value.value
  return value?.kind === 'Literal' ? value : undefined
}

/** Unfolds shapes into the elements of a template. */
export class Template {
  readonly #context: Context
  readonly #bare: boolean
  readonly #unfolded: Set<EntityObject>

  /** `bare` elements have no examples and no template qualifiers (AASd-129). They declare the Operations and Events of an instance. */
  constructor(context: Context, bare: boolean, unfolded = new Set<EntityObject>()) {
    this.#context = context
    this.#bare = bare
    this.#unfolded = unfolded
  }

  fields(
    fields: readonly Field[],
    parentId: string,
    idShortOf = this.#context.mender.idShorts(fields.map(({ key }) => key)),
  ): SubmodelElement[] {
    return fields.map((field) => {
      // The payload must not depend on an Entity that is unfolded only outside it.
      const template = field.use.notInPayload
        ? new Template(this.#context, this.#bare, new Set(this.#unfolded))
        : this
      return template.#element(fieldSlot(field, parentId, idShortOf(field.key, field.property)))
    })
  }

  #element(slot: Slot): SubmodelElement {
    const shape = plainShapeOf(slot.shape)
    // Each Entity of a recursion is unfolded once. After that, the element is empty and names the Entity.
    const repeated =
      shape.kind === 'entity' &&
      (slot.field.recursive || slot.field.use.notInPayload) &&
      this.#unfolded.has(shape.object)
    const content = repeated ? collectionOf([]) : this.#content(slot)
    if (this.#bare) return elementOf(slot, content, this.#context)
    const qualifications = {
      ...slot.qualifications,
      ...qualificationsOf(slot.shape),
      recursive: repeated ? entityIdOf(shape.object, slot) : undefined,
    }
    return elementOf(
      slot,
      content,
      this.#context,
      qualifiersFrom(qualifications, (value, type) =>
        this.#context.mender.text(value, type, slot.owner),
      ),
    )
  }

  #content(slot: Slot): Content {
    const shape = plainShapeOf(slot.shape)
    switch (shape.kind) {
      case 'scalar':
        return {
          modelType: 'Property',
          valueType: `xs:${aasTypeOf(shape.type)}`,
          value: this.#exampleValue(slot.field, shape),
        }
      case 'text': {
        const example = this.#example(slot.field)
        const texts = example?.language ? { [example.language]: example.lexical } : {}
        return {
          modelType: 'MultiLanguageProperty',
          value: this.#context.mender.texts(texts, 'example', slot.field.property, LONGEST.text),
        }
      }
      case 'array': {
        const member = memberSlot(slot, shape)
        return listOf(shape, member, [this.#element(member)])
      }
      case 'either':
        return collectionOf([
          this.#element(sideSlot(slot, shape, 'left')),
          this.#element(sideSlot(slot, shape, 'right')),
        ])
      case 'entity':
        return isFile(shape)
          ? { modelType: 'File', contentType: ANY_CONTENT }
          : this.#entity(slot, shape)
    }
  }

  #entity(slot: Slot, shape: EntityShape): Content {
    const id = entityIdOf(shape.object, slot)
    this.#unfolded.add(shape.object)
    this.#context.concepts.add(id, shape.object.owner)
    return collectionOf(this.fields(templateFieldsOf(shape, this.#context.mender), id))
  }

  #example(field: Field): Literal | undefined {
    return this.#bare || exampleOf(field) === undefined
      ? undefined
      : literalOf(field.property.exampleValue)
  }

  #exampleValue(field: Field, { type }: ScalarShape): string | undefined {
    const value = this.#example(field)?.lexical
    if (value === undefined) return undefined
    const { mender } = this.#context
    const { property } = field
    if (isAasValue(value, type))
      return type === 'anyURI'
        ? mender.uri(value, 'example', property)
        : mender.text(value, 'example', property)
    mender.report('aas-value-left-out', { what: 'example', name: property.name, value }, property)
    return undefined
  }
}
