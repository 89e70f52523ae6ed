// The ValueOnly form of a submodel, by the chapter 'Format "Value"' of IDTA-01001. It shares no
// code with the product, so that it can judge both the export and the import.

const NUMERIC_TYPE = /^xs:(decimal|double|float|.*(integer|int|long|short|byte))$/i

function convertScalar(text, valueType) {
  if (text === undefined) return undefined
  const isBoolean = valueType === 'xs:boolean'
  if (!isBoolean && !NUMERIC_TYPE.test(valueType)) return text
  if (text === '') return undefined
  return isBoolean ? /^(true|1)$/i.test(text) : Number(text)
}

function convertNamed(elements = []) {
  const entries = elements.map((element) => [element.idShort, convertElement(element)])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** Nothing for an element that has no value, or no ValueOnly form. */
function convertElement(element) {
  const { modelType, value, valueType, first, second } = element
  switch (modelType) {
    case 'Property':
      return convertScalar(value, valueType)
    case 'MultiLanguageProperty':
      return (value ?? []).map(({ language, text }) => ({ [language]: text }))
    case 'Range':
      return {
        min: convertScalar(element.min, valueType),
        max: convertScalar(element.max, valueType),
      }
    case 'File':
    case 'Blob':
      return { contentType: element.contentType, value }
    case 'ReferenceElement':
      return value
    case 'RelationshipElement':
    case 'AnnotatedRelationshipElement':
      return {
        first,
        second,
        annotations: element.annotations && convertNamed(element.annotations),
      }
    case 'Entity': {
      const { statements, entityType, globalAssetId, specificAssetIds } = element
      const asset = { entityType, globalAssetId, specificAssetIds }
      return { ...asset, statements: statements && convertNamed(statements) }
    }
    case 'SubmodelElementCollection':
      return convertNamed(value)
    case 'SubmodelElementList':
      return (value ?? []).map(convertElement).filter((member) => member !== undefined)
    case 'BasicEventElement':
      return { observed: element.observed }
    default:
      return undefined
  }
}

/** Takes a submodel in the JSON form of AAS. */
export function toValueOnly(submodel) {
  // JSON drops the keys that have no value.
  return JSON.parse(JSON.stringify(convertNamed(submodel.submodelElements)))
}
