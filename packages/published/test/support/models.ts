// Small sources in the layouts of Catena-X, IDTA and the Battery Pass.
import { turtle } from '../../../../scripts/test-support/models.ts'

export type Files = Record<string, string | Uint8Array>

export const urnOf = (id: string, name = '') => `urn:samm:${id.replace('/', ':')}#${name}`

export const modelText = (id: string, body: string) => turtle(body, { namespace: urnOf(id) })

export const property = (name: string) =>
  `:${name} a samm:Property ; samm:characteristic samm-c:Text .`

export const aspect = (name: string, properties = '') =>
  `:${name} a samm:Aspect ; samm:properties ( ${properties} ) .`

/** The folder of one version, with the body of each Turtle file by its name. */
export function version(id: string, bodies: Record<string, string>, status?: string): Files {
  const files: Files = status ? { [`${id}/metadata.json`]: JSON.stringify({ status }) } : {}
  for (const [name, body] of Object.entries(bodies))
    files[`${id}/${name}.ttl`] = modelText(id, body)
  return files
}

export const ID = 'com.example.shared.id/1.0.0'
export const SITE = 'com.example.shared.site/1.0.0'
export const PART = 'com.example.part/2.0.0'
export const BATCH = 'com.example.batch/1.0.0'

export const idProperty = `<${urnOf(ID, 'id')}>`
const siteProperty = `<${urnOf(SITE, 'site')}>`
const unusedPrefix = `@prefix batch: <${urnOf(BATCH)}> .`
const site = `
  :site a samm:Property ; samm:characteristic [ a samm-c:SingleEntity ; samm:dataType :Site ] .
  :Site a samm:Entity ; samm:properties ( ${idProperty} ) .`

export const CATENA_X: Files = {
  LICENSE: 'Creative Commons Attribution 4.0 International\n',
  ...version(ID, { Id: property('id') }, 'release'),
  ...version(SITE, { Site: site }, 'deprecated'),
  ...version(BATCH, { Batch: aspect('Batch', idProperty) }, 'release'),
  ...version('com.example.part/1.0.0', { Part: aspect('Part', idProperty) }, 'deprecated'),
  ...version(PART, { Part: unusedPrefix + aspect('Part', siteProperty) }, 'release'),
  ...version('com.example.part/10.0.0', { Part: aspect('Part') }, 'draft'),
  [`${PART}/gen/Part.html`]: '<p>A page</p>',
}

export const PLATE = 'org.example-shell.plate/1.0.0'

/** It spreads a version over several files, and refers to a model of another source. */
export const IDTA: Files = {
  ...version(
    PLATE,
    { Plate: aspect('Plate', `:maker ${idProperty}`), maker_shared: property('maker') },
    'release',
  ),
  ...version('org.example-shell.plate/2.0.0', { Plate: aspect('Plate') }, 'invalidated'),
}

export const CELL = 'org.Example.Cell/1.2.0'

const cell = `# SPDX-License-Identifier: MIT\n${modelText(CELL, aspect('Cell'))}`

/** Its models lie one folder down, have no status, and have a copy among their artifacts. */
export const BATTERY_PASS: Files = {
  [`BatteryPass/${CELL}/Cell.ttl`]: cell,
  [`BatteryPass/${CELL}/gen/Cell-copy.ttl`]: cell,
}
