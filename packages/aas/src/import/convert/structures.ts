// The kinds of submodel element with a structure of their own. Their keys are those of AAS's
// ValueOnly form.

import { builtInCharacteristic, builtInEntity, scalar } from '@samm/core/model/built-ins.ts'
import type { Characteristic, Collection, SingleEntity } from '@samm/core/model/characteristics.ts'
import type { ComplexType, Entity, Property, PropertyUse } from '@samm/core/model/elements.ts'
import type { Element, ElementKind } from '../submodel.ts'
import { definePlain } from './scalars.ts'
import type { Scope } from './scope.ts'

/** A required Property with the key `name`. */
export function definePart(
  name: string,
  characteristic: Characteristic,
  { definitions }: Scope,
): PropertyUse {
  const property = definitions.define<Property>(name, { kind: 'Property', characteristic })
  const payloadName = property.name === name ? undefined : name
  return { property, optional: false, notInPayload: false, payloadName }
}

const toOptional = (use: PropertyUse): PropertyUse => ({ ...use, optional: true })

export function defineSingleEntity(dataType: ComplexType, { definitions }: Scope): Characteristic {
  const name = `${dataType.name}Characteristic`
  return definitions.define<SingleEntity>(name, { kind: 'SingleEntity', dataType })
}

export function defineEntity(
  name: string,
  properties: readonly PropertyUse[],
  { definitions }: Scope,
): Entity {
  return definitions.define<Entity>(name, { kind: 'Entity', properties, extendedBy: [] })
}

function defineEnumeration(name: string, words: readonly string[], scope: Scope): Characteristic {
  return scope.definitions.define(name, {
    kind: 'Enumeration',
    dataType: scalar('string'),
    values: words.map((lexical) => ({ kind: 'Literal', lexical, dataType: 'string' })),
  })
}

function defineListOf(entity: Entity, { definitions }: Scope): Characteristic {
  return definitions.define<Collection>(`${entity.name}List`, { kind: 'List', dataType: entity })
}

const defineText = (name: string, scope: Scope): PropertyUse =>
  definePart(name, definePlain('string', scope), scope)

function defineReference(scope: Scope): Entity {
  const keyParts = [defineText('type', scope), defineText('value', scope)]
  const key = defineEntity('ReferenceKey', keyParts, scope)
  const types = defineEnumeration('ReferenceType', ['ExternalReference', 'ModelReference'], scope)
  const type = definePart('type', types, scope)
  const keys = definePart('keys', defineListOf(key, scope), scope)
  return defineEntity('Reference', [type, keys], scope)
}

const defineReferencePart = (name: string, scope: Scope): PropertyUse =>
  definePart(name, defineSingleEntity(defineReference(scope), scope), scope)

function defineFile(name: string, content: Characteristic, scope: Scope): Entity {
  const contentType = definePart('contentType', builtInCharacteristic('MimeType'), scope)
  const value = definePart('value', content, scope)
  return defineEntity(name, [contentType, value].map(toOptional), scope)
}

function defineAssetParts(scope: Scope): PropertyUse[] {
  const types = defineEnumeration('EntityType', ['CoManagedEntity', 'SelfManagedEntity'], scope)
  const subject = toOptional(defineReferencePart('externalSubjectId', scope))
  const idParts = [defineText('name', scope), defineText('value', scope), subject]
  const specificIds = defineListOf(defineEntity('SpecificAssetId', idParts, scope), scope)
  return [
    definePart('entityType', types, scope),
    defineText('globalAssetId', scope),
    definePart('specificAssetIds', specificIds, scope),
  ]
}

/**
 * The Properties that every element of a kind has, beside its statements or annotations. Since AAS
 * 3.1, all of them are optional.
 */
export function defineFixedParts(kind: ElementKind, scope: Scope): PropertyUse[] {
  if (kind === 'Entity') return defineAssetParts(scope).map(toOptional)
  if (kind !== 'RelationshipElement' && kind !== 'AnnotatedRelationshipElement') return []
  return ['first', 'second'].map((name) => toOptional(defineReferencePart(name, scope)))
}

/** The Entity that all elements of a kind share, for the kinds without children. */
export function defineSharedEntity(
  { kind, extensions }: Element,
  scope: Scope,
): ComplexType | undefined {
  switch (kind) {
    case 'File':
      // Our first release made a File of a FileResource, and named no Entity on it.
      if (scope.submodel.origin === 'export' && !extensions.entity)
        return builtInEntity('FileResource')
      return defineFile('File', builtInCharacteristic('ResourcePath'), scope)
    case 'Blob':
      return defineFile('Blob', definePlain('base64Binary', scope), scope)
    case 'ReferenceElement':
      return defineReference(scope)
    case 'RelationshipElement':
      return defineEntity('Relationship', defineFixedParts(kind, scope), scope)
    default:
      return undefined
  }
}
