import { readFileSync } from 'node:fs'
import type { EmitResult } from '@samm/core/emit/emitter.ts'
import { loadAspect } from '@samm/core/load/load.ts'
import { aspectOf } from '../../../../scripts/test-support/models.ts'

const text = readFileSync(new URL('fixtures/Order.ttl', import.meta.url), 'utf8')
export const order = (await loadAspect({ text })).unwrap()

export const rulesOf = ({ diagnostics }: EmitResult) => diagnostics.map(({ rule }) => rule)

/** A Property whose Characteristic is of `kind`. */
export const property = (name: string, dataType = 'xsd:string', kind = 'samm:Characteristic') =>
  `:${name} a samm:Property ; samm:characteristic [ a ${kind} ; samm:dataType ${dataType} ] .`

export const entity = (name: string, properties: string) =>
  `:${name} a samm:Entity ; samm:properties ( ${properties} ) .`

export const aspectWith = (properties: string, ...definitions: string[]) =>
  aspectOf(`:Test a samm:Aspect ; samm:properties ( ${properties} ) .\n${definitions.join('\n')}`)

export const tree = await aspectWith(
  ':root',
  property('root', ':Node'),
  entity('Node', ':name [ samm:property :child ; samm:optional true ]'),
  property('name'),
  property('child', ':Node'),
)

/** It has two to the power of `levels` columns. */
export function doubling(levels: number) {
  const definitions = Array.from({ length: levels }, (_, level) => {
    const type = level + 1 < levels ? `:E${level + 1}` : 'xsd:int'
    const sides = [property(`a${level}`, type), property(`b${level}`, type)]
    return [entity(`E${level}`, `:a${level} :b${level}`), ...sides].join('\n')
  })
  return aspectWith(':top', property('top', ':E0'), ...definitions)
}
