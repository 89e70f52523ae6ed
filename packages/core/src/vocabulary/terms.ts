import { interned, RDF, RDFS, SAMM, SAMM_C } from './namespaces.ts'

function terms<Name extends string>(
  namespace: string,
  ...names: Name[]
): Readonly<Record<Name, string>> {
  const entries = names.map((name) => [name, interned(namespace + name)])
  return Object.fromEntries(entries) as Record<Name, string>
}

/** The IRIs of attributes, by their prefix. */
export const rdf = terms(RDF, 'type', 'first', 'rest', 'nil', 'langString')
export const rdfs = terms(RDFS, 'subClassOf')
export const samm = terms(
  SAMM,
  'preferredName',
  'description',
  'see',
  'properties',
  'operations',
  'events',
  'characteristic',
  'exampleValue',
  'extends',
  'input',
  'output',
  'parameters',
  'property',
  'optional',
  'notInPayload',
  'payloadName',
  'dataType',
  'value',
  'commonCode',
  'conversionFactor',
  'numericConversionFactor',
  'quantityKind',
  'referenceUnit',
  'symbol',
)
export const sammC = terms(
  SAMM_C,
  'baseCharacteristic',
  'constraint',
  'unit',
  'values',
  'defaultValue',
  'elementCharacteristic',
  'left',
  'right',
  'deconstructionRule',
  'elements',
  'minValue',
  'maxValue',
  'lowerBoundDefinition',
  'upperBoundDefinition',
  'languageCode',
  'localeCode',
  'scale',
  'integer',
)
