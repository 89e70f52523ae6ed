import { builtInCharacteristic, builtInEntity } from '@samm/core/model/built-ins.ts'
import type { Characteristic, Collection, SingleEntity } from '@samm/core/model/characteristics.ts'
import type { ComplexType, Entity, Property, PropertyUse } from '@samm/core/model/elements.ts'
import type { ElementKind } from '../submodel.ts'
import { plainCharacteristic, stringEnumeration } from './scalars.ts'
import type { Scope } from './scope.ts'

// The kinds of submodel element with a structure of their own. Their keys are those of AAS's ValueOnly form.

export function partOf(
  name: string,
  characteristic: Characteristic,
  { definitions }: Scope,
  optional = false,
): PropertyUse {
  const property = definitions.define<Property>(name, { kind: 'Property', characteristic })
  return {
    property,
    optional,
    notInPayload: false,
    payloadName: property.name === name ? undefined : name,
  }
}

export const single = (dataType: ComplexType, { definitions }: Scope): Characteristic =>
  definitions.define<SingleEntity>(`${dataType.name}Characteristic`, {
    kind: 'SingleEntity',
    dataType,
  })

export const entityOf = (
  name: string,
  properties: readonly PropertyUse[],
  { definitions }: Scope,
): Entity => definitions.define<Entity>(name, { kind: 'Entity', properties, extendedBy: [] })

function reference(scope: Scope): Entity {
  const text = plainCharacteristic('string', scope)
  const key = entityOf(
    'ReferenceKey',
    [partOf('type', text, scope), partOf('value', text, scope)],
    scope,
  )
  return entityOf(
    'Reference',
    [
      partOf(
        'type',
        stringEnumeration('ReferenceType', ['ExternalReference', 'ModelReference'], scope),
        scope,
      ),
      partOf(
        'keys',
        scope.definitions.define<Collection>('ReferenceKeyList', { kind: 'List', dataType: key }),
        scope,
      ),
    ],
    scope,
  )
}

/** The Properties that every element of a kind has, beside those for its statements or annotations. */
export function fixedPartsOf(kind: ElementKind, scope: Scope): PropertyUse[] {
  if (kind === 'RelationshipElement' || kind === 'AnnotatedRelationshipElement') {
    return ['first', 'second'].map((name) => partOf(name, single(reference(scope), scope), scope))
  }
  if (kind !== 'Entity') return []
  return [
    partOf(
      'entityType',
      stringEnumeration('EntityType', ['CoManagedEntity', 'SelfManagedEntity'], scope),
      scope,
    ),
    partOf('globalAssetId', plainCharacteristic('string', scope), scope, true),
  ]
}

/** The Entity that all elements of a kind share, for the kinds without children. */
export function sharedEntityOf(kind: ElementKind, scope: Scope): ComplexType | undefined {
  switch (kind) {
    case 'File':
      return builtInEntity('FileResource')
    case 'ReferenceElement':
      return reference(scope)
    case 'RelationshipElement':
      return entityOf('Relationship', fixedPartsOf(kind, scope), scope)
    case 'Blob':
      return entityOf(
        'Blob',
        [
          partOf('contentType', builtInCharacteristic('MimeType'), scope),
          partOf('value', plainCharacteristic('base64Binary', scope), scope, true),
        ],
        scope,
      )
    default:
      return undefined
  }
}
