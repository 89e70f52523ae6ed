import { join } from 'node:path'
import { parseXml, XmlElement } from '@rgrove/parse-xml'
import { loadAspect } from '@samm/node/load.ts'
import type { EmitResult } from '@samm/core/emit/emitter.ts'
import { expect } from 'vitest'
import { repository } from '../../../../scripts/test-support/project.ts'

export const movement = (
  await loadAspect({
    file: join(repository, 'fixtures/models/com.example.fleet/1.0.0/Movement.ttl'),
  })
).unwrap()

export const firstText = async (result: EmitResult | Promise<EmitResult>) =>
  (await result).files[0]!.content as string

/** Fails unless `svg` is well-formed. */
export function elementsIn(svg: string): XmlElement[] {
  const all = [parseXml(svg).root!]
  for (const element of all)
    for (const child of element.children) if (child instanceof XmlElement) all.push(child)
  return all
}

export const textsIn = (svg: string) =>
  elementsIn(svg)
    .filter(({ name }) => name === 'text')
    .map(({ text }) => text)

export function expectNoOverlap(svg: string) {
  const cards = elementsIn(svg)
    .filter(({ attributes }) => /^card/.test(attributes.class ?? ''))
    .map(({ attributes, parent }) => {
      const [x, y] = (parent as XmlElement).attributes.transform!.match(/-?\d+/g)!.map(Number) as [
        number,
        number,
      ]
      return { x, top: y, bottom: y + Number(attributes.height) }
    })
    .sort((a, b) => a.x - b.x || a.top - b.top)
  expect(
    cards.filter(
      (card, index) =>
        card.top < 0 || (card.x === cards[index - 1]?.x && card.top < cards[index - 1]!.bottom),
    ),
  ).toEqual([])
  expect(svg).not.toMatch(/NaN|undefined/)
}

export function deadLinksIn(page: string): string[] {
  const ids = [...page.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)
  const known = new Set(ids)
  expect(ids).toHaveLength(known.size)
  return [...page.matchAll(/href="#([^"]*)"/g)].map(([, id]) => id!).filter((id) => !known.has(id))
}

const ATTACK = String.raw`</script></style></title><script>window.hacked=1</script><img src=x onerror=\"window.hacked=1\"> ]]> --> \\N &amp; \u0000\u001B \\`

/** Markup in every place where a model has text. */
export const HOSTILE = `
:Hostile a samm:Aspect ; samm:preferredName "${ATTACK}"@en ; samm:see <javascript:window.hacked=1> ;
  samm:description """${ATTACK}
    [a](javascript:window.hacked=1) [b](JaVaScRiPt:1) [c](data:text/html,x) [d](#nowhere) <javascript:1> ![e](https://example.com/e.png)"""@en ;
  samm:properties ( [ samm:property :text ; samm:payloadName "${ATTACK}" ] :choice :amount ) .
:text a samm:Property ; samm:description "${ATTACK}"@en ; samm:exampleValue "${ATTACK}" ; samm:characteristic [ a samm-c:Trait ;
  samm-c:baseCharacteristic samm-c:Text ; samm-c:constraint [ a samm-c:RegularExpressionConstraint ; samm:value "<b onclick=\\"x\\">|.*" ] ] .
:choice a samm:Property ; samm:characteristic [ a samm-c:Enumeration ; samm:dataType xsd:string ; samm-c:values ( "${ATTACK}" "" ) ] .
:amount a samm:Property ; samm:characteristic [ a samm-c:Measurement ; samm:dataType xsd:int ; samm-c:unit :odd ] .
:odd a samm:Unit ; samm:symbol "${ATTACK}" ; samm:quantityKind unit:length .`

/** Recursion, inheritance, an Either, instances and two elements of one name. */
export const TANGLED = `
:Tangled a samm:Aspect ; samm:properties ( :node :shape :result :status :label ) .
:node a samm:Property ; samm:characteristic :NodeOf .
:NodeOf a samm-c:SingleEntity ; samm:dataType :Node .
:Node a samm:Entity ; samm:properties ( :label [ samm:property :node ; samm:optional true ] ) .
:label a samm:Property ; samm:characteristic samm-c:Text .
:shape a samm:Property ; samm:characteristic [ a samm-c:List ; samm:dataType :Shape ] .
:Shape a samm:AbstractEntity ; samm:properties ( :size ) .
:size a samm:AbstractProperty .
:Circle a samm:Entity ; samm:extends :Shape ; samm:properties ( [ samm:extends :size ; samm:characteristic samm-c:Text ] :radius ) .
:radius a samm:Property ; samm:characteristic [ a samm:Characteristic ; samm:dataType xsd:float ] .
:result a samm:Property ; samm:characteristic [ a samm-c:Either ; samm-c:left samm-c:Boolean ; samm-c:right :NodeOf ] .
:status a samm:Property ; samm:characteristic [ a samm-c:State ; samm:dataType :Status ; samm-c:values ( :Up :Down ) ; samm-c:defaultValue :Up ] .
:Status a samm:Entity ; samm:properties ( :code [ samm:property :label ; samm:notInPayload true ] ) .
:code a samm:Property ; samm:characteristic samm-c:Text .
:Up a :Status ; :code "up" ; :label "Running" .
:Down a :Status ; :code "down" ; :label "Halted" .`

/** An Aspect of `count` Entities, each with five Properties of its own and one that all share. */
export function wideModel(count: number): string {
  const each = (length: number, text: (index: number) => string) =>
    Array.from({ length }, (_, index) => text(index)).join('\n')
  return `:Wide a samm:Aspect ; samm:properties ( ${each(count, (n) => `:part${n}`)} ) .
    :serial a samm:Property ; samm:characteristic samm-c:Text .
    ${each(
      count,
      (
        n,
      ) => `:part${n} a samm:Property ; samm:characteristic [ a samm-c:SingleEntity ; samm:dataType :Part${n} ] .
      :Part${n} a samm:Entity ; samm:properties ( :serial ${each(5, (m) => `:field${n}x${m}`)} ) .
      ${each(5, (m) => `:field${n}x${m} a samm:Property ; samm:description "${'word '.repeat((n * m) % 40)}end"@en ; samm:characteristic samm-c:Text .`)}`,
    )}`
}
