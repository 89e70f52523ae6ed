import { PREFIXES } from './namespaces.ts'

const prefixes = Object.entries(PREFIXES)
  .map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .`)
  .join('\n')

function element(
  subject: string,
  type: string,
  name: string,
  description: string,
  ...attributes: string[]
): string {
  const statements = [
    `a samm:${type}`,
    `samm:preferredName "${name}"@en`,
    `samm:description "${description}"@en`,
    ...attributes,
  ]
  return `${subject} ${statements.join(' ; ')} .`
}

const characteristic = (
  name: string,
  label: string,
  dataType: string,
  description: string,
): string =>
  element(`samm-c:${name}`, 'Characteristic', label, description, `samm:dataType ${dataType}`)

/**
 * SAMM's built-in Characteristics and Entities, as Turtle, so that they are read like any other
 * model.
 */
export const BUILT_IN_ELEMENTS: string = [
  prefixes,
  characteristic(
    'Timestamp',
    'Timestamp',
    'xsd:dateTime',
    'A date and a time of day. The time zone may be left out.',
  ),
  characteristic('Text', 'Text', 'xsd:string', 'Text for people to read.'),
  characteristic(
    'MultiLanguageText',
    'Multi-Language Text',
    'rdf:langString',
    'Text for people to read, in one language or several.',
  ),
  characteristic('Boolean', 'Boolean', 'xsd:boolean', 'True or false.'),
  characteristic('Locale', 'Locale', 'xsd:string', 'A BCP 47 language tag, such as pt-BR.'),
  characteristic('Language', 'Language', 'xsd:string', 'An ISO 639-1 language code, such as pt.'),
  characteristic(
    'UnitReference',
    'Unit Reference',
    'samm:curie',
    'Names a unit of the catalogue, such as unit:metre.',
  ),
  characteristic('ResourcePath', 'Resource Path', 'xsd:anyURI', 'Where a resource can be found.'),
  characteristic('MimeType', 'MIME Type', 'xsd:string', 'A media type, such as image/png.'),
  characteristic(
    'Reference',
    'Reference',
    'xsd:anyURI',
    'Points at something outside this payload: ' +
      'a global identifier, or a Property of another twin.',
  ),
  element(
    'samm-e:FileResource',
    'Entity',
    'File Resource',
    'A file, given by its place and its media type.',
    'samm:properties ( samm-e:resource samm-e:mimeType )',
  ),
  element(
    'samm-e:resource',
    'Property',
    'Resource',
    'Where the file is.',
    'samm:characteristic samm-c:ResourcePath',
  ),
  element(
    'samm-e:mimeType',
    'Property',
    'MIME Type',
    'The media type of the file.',
    'samm:characteristic samm-c:MimeType',
    'samm:exampleValue "application/json"',
  ),
  element(
    'samm-e:Point3d',
    'AbstractEntity',
    'Point 3D',
    'A point with three coordinates.',
    'samm:properties ( samm-e:x samm-e:y samm-e:z )',
  ),
  element('samm-e:x', 'AbstractProperty', 'X', 'The first coordinate.'),
  element('samm-e:y', 'AbstractProperty', 'Y', 'The second coordinate.'),
  element('samm-e:z', 'AbstractProperty', 'Z', 'The third coordinate.'),
  element(
    'samm-e:TimeSeriesEntity',
    'AbstractEntity',
    'Time Series Entity',
    'One value of a time series, with its time.',
    'samm:properties ( samm-e:timestamp samm-e:value )',
  ),
  element(
    'samm-e:timestamp',
    'Property',
    'Timestamp',
    'When the value was taken.',
    'samm:characteristic samm-c:Timestamp',
  ),
  element('samm-e:value', 'AbstractProperty', 'Value', 'The value itself.'),
  element(
    'samm-e:Quantity',
    'AbstractEntity',
    'Quantity',
    'A number that carries its unit with it.',
    'samm:properties ( samm-e:value samm-e:unit )',
  ),
  element(
    'samm-e:unit',
    'Property',
    'Unit',
    'The unit that the value is in.',
    'samm:characteristic samm-c:UnitReference',
  ),
].join('\n')
