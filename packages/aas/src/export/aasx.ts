import { packZip } from '@samm/core/write/zip.ts'
import { XML_DECLARATION } from './xml.ts'

const OPC = 'http://schemas.openxmlformats.org/package/2006'

const CONTENT_TYPES = `${XML_DECLARATION}<Types xmlns="${OPC}/content-types">
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
  <Default Extension="xml" ContentType="text/xml"/>
  <Override PartName="/aasx/aasx-origin" ContentType="text/plain"/>
</Types>
`

function printRelationship(type: string, target: string): string {
  return `${XML_DECLARATION}<Relationships xmlns="${OPC}/relationships">
  <Relationship Id="r1" Type="http://admin-shell.io/aasx/relationships/${type}" Target="${target}"/>
</Relationships>
`
}

/** An AASX package around the XML of an environment. */
export function packAasx(xml: string): Promise<Uint8Array> {
  const parts = {
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': printRelationship('aasx-origin', '/aasx/aasx-origin'),
    'aasx/aasx-origin': 'Intentionally empty.',
    'aasx/_rels/aasx-origin.rels': printRelationship('aas-spec', '/aasx/xml/content.xml'),
    'aasx/xml/content.xml': xml,
  }
  return packZip(Object.entries(parts))
}
