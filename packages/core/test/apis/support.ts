import { join } from 'node:path'
import type { EmitResult } from '@samm/core/emit/emitter.ts'
import { loadAspect } from '@samm/node/load.ts'
import { aspectOf } from '../../../../scripts/test-support/models.ts'
import { repository, tempProject } from '../../../../scripts/test-support/project.ts'

export const movement = async () =>
  (
    await loadAspect({
      file: join(repository, 'fixtures/models/com.example.fleet/1.0.0/Movement.ttl'),
    })
  ).unwrap()

/** Aspects that differ in what an API document has to say. */
export const variedAspects = {
  'Operations and Events': movement,
  'no Properties': () => aspectOf(':Empty a samm:Aspect ; samm:properties () .'),
  'a TimeSeries, recursion and Either': () =>
    aspectOf(`
    :Plant a samm:Aspect ; samm:see <https://example.com/plant> ; samm:properties ( :readings :tree [ samm:property :outcome ; samm:optional true ] ) ;
      samm:events ( :Grown :Ticked ) ; samm:operations ( :prune :stop :water ) .
    :readings a samm:Property ; samm:characteristic [ a samm-c:TimeSeries ; samm:dataType :Reading ] .
    :Reading a samm:Entity ; samm:extends samm-e:TimeSeriesEntity ; samm:properties ( [ samm:extends samm-e:value ; samm:characteristic :Share ] ) .
    :Share a samm-c:Trait ; samm-c:baseCharacteristic [ a samm:Characteristic ; samm:dataType xsd:long ] ;
      samm-c:constraint [ a samm-c:RangeConstraint ; samm-c:minValue "0"^^xsd:long ; samm-c:lowerBoundDefinition samm-c:GREATER_THAN ] .
    :tree a samm:Property ; samm:see <https://example.com/tree> ; samm:characteristic [ a samm-c:SingleEntity ; samm:dataType :Branch ] .
    :Branch a samm:Entity ; samm:properties ( :label [ samm:property :tree ; samm:optional true ] ) .
    :label a samm:Property ; samm:characteristic samm-c:MultiLanguageText .
    :outcome a samm:Property ; samm:characteristic [ a samm-c:Either ; samm-c:left samm-c:Text ; samm-c:right :Share ] .
    :Grown a samm:Event ; samm:parameters ( :tree :outcome ) .
    :Ticked a samm:Event ; samm:parameters () .
    :prune a samm:Operation ; samm:input ( :tree :label ) ; samm:output :outcome .
    :stop a samm:Operation ; samm:input () .
    :water a samm:Operation ; samm:input ( :label ) ; samm:output :outcome .`),
  'names that the document uses itself': () =>
    aspectOf(`
    :Forbidden a samm:Aspect ; samm:description "*/ \${x} </script>: # \\u0007\\n- yes"@en ; samm:operations ( :filter :größe ) ; samm:events ( :Text ) ;
      samm:properties ( :errors [ samm:property :name ; samm:payloadName "__proto__" ] ) .
    :errors a samm:Property ; samm:characteristic :Filter .
    :Filter a samm-c:Set ; samm:dataType :Error .
    :Error a samm:Entity ; samm:properties ( :name :state ) .
    :name a samm:Property ; samm:characteristic samm-c:Text .
    :state a samm:Property ; samm:characteristic :Operation .
    :Operation a samm-c:Enumeration ; samm:dataType xsd:string ; samm-c:values ( "on" "no" "null" "1.0" "2020-01-01" ) .
    :Text a samm:Event ; samm:parameters ( :name ) .
    :filter a samm:Operation ; samm:input ( :state ) ; samm:output :errors .
    :größe a samm:Operation ; samm:input ( :name ) .`),
}

/** A few sets of options in which each value of each option meets each value of every other. */
export function everyPair(choices: Record<string, readonly unknown[]>): any[] {
  const options = Object.entries(choices)
  const pairOf = (a: number, ofA: number, b: number, ofB: number) =>
    (a < b ? [a, ofA, b, ofB] : [b, ofB, a, ofA]).join()
  const open = new Set(
    options.flatMap(([, first], a) =>
      options.flatMap(([, second], b) =>
        a < b ? first.flatMap((_, ofA) => second.map((_, ofB) => pairOf(a, ofA, b, ofB))) : [],
      ),
    ),
  )
  const rows = []
  for (const seed of open) {
    const [a, ofA, b, ofB] = seed.split(',').map(Number)
    const row = new Map([
      [a, ofA],
      [b, ofB],
    ])
    const pairsWith = (option: number, value: number) =>
      [...row].map(([other, ofOther]) => pairOf(option, value, other, ofOther))
    options.forEach(([, values], option) => {
      const gains = values.map(
        (_, value) => pairsWith(option, value).filter((pair) => open.has(pair)).length,
      )
      if (!row.has(option)) row.set(option, gains.indexOf(Math.max(...gains)))
    })
    for (const [option, value] of row)
      for (const pair of pairsWith(option, value)) open.delete(pair)
    rows.push(
      Object.fromEntries(options.map(([name, values], option) => [name, values[row.get(option)!]])),
    )
  }
  return rows
}

/** Writes the files to a new folder, and gives the path of the document. */
export const onDisk = ({ files }: EmitResult) =>
  join(
    tempProject(Object.fromEntries(files.map(({ path, content }) => [path, content]))),
    files[0].path,
  )

export const jsonIn = ({ files }: EmitResult) => JSON.parse(files[0].content as string)
