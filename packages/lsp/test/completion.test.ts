import { expect, test } from 'vitest'
import type { CompletionItem, CompletionList, TextEdit } from 'vscode-languageserver'
import { shareEditor } from './support/editor.ts'
import { FLEET, FLEET_FILES, fleetModel, SHARED } from './support/models.ts'

const FILE = 'aspect-models/com.example.fleet/1.0.0/Draft.ttl'
const editor = shareEditor(FLEET_FILES)

const KNOWN = `
:Wheel a samm:Entity ; samm:extends :Part ; samm:properties ( :size ) .
:Part a samm:AbstractEntity ; samm:properties ( [ samm:property :id ; samm:optional true ] ) .
:size a samm:Property ; samm:characteristic :Size .
:id a samm:Property ; samm:characteristic samm-c:Text .
:Size a samm:Characteristic ; samm:dataType xsd:int .
:Short a samm-c:LengthConstraint ; samm-c:maxValue "9"^^xsd:nonNegativeInteger .
:Spare a :Wheel ; :size "3"^^xsd:int .`

/** `text` has a `|` at the cursor. */
async function completeText(text: string) {
  editor.show(FILE, text.replace('|', ''))
  const { items } = await editor.askAt<CompletionList>('completion', FILE, text)
  return items
}

const complete = (typed: string) => completeText(fleetModel(`${typed}\n${KNOWN}`))
const labelsOf = (items: CompletionItem[]) => items.map(({ label }) => label)

const accept = (item?: CompletionItem) =>
  editor.applied(FILE, [item?.textEdit as TextEdit, ...(item?.additionalTextEdits ?? [])])

const COMMON = ['samm:preferredName', 'samm:description', 'samm:see']

test.each<[string, string[]]>([
  [
    ':p a samm:Property ;\n   |',
    ['samm:characteristic', ...COMMON, 'samm:extends', 'samm:exampleValue'],
  ],
  [':M a samm-c:Measurement ; samm:dataType xsd:int ;\n   |', ['samm-c:unit', ...COMMON]],
  [':M a samm-c:Measurement ;\n   samm-c:|', ['samm-c:unit']],
  [':M a samm-c:Measurement\n   samm-c:un|', ['samm-c:unit']],
  [':M a samm-c:Measurement ; samm-c:uni|t unit:metre .', ['samm-c:unit']],
  [':M samm:data| ; a samm-c:Code .', ['samm:dataType']],
  [':New |', ['a', ...COMMON]],
  [':Front a :Wheel ; :|', [':size', ':id']],
  [':A a samm:Aspect ; samm:properties ( [ samm:property :id ; samm:opt|', ['samm:optional']],
  [':A a samm:Aspect ; samm:properties ( [ samm:optional |', ['true', 'false']],
  [':A a samm:Aspect ; samm:properties |', ['( )']],
  [':A a samm:Aspect ; samm:properties ( :id [ samm:property :id ] :s|', [':size', ':speed']],
  [':p a samm:Property ; samm:characteristic :|', [':Size', ':SpeedTrait']],
  [':p a samm:Property ; samm:characteristic samm-c:Bool|', ['samm-c:Boolean']],
  [':p a samm:Property ; samm:characteristic [ a samm:|', ['samm:Characteristic']],
  [':T a samm-c:Trait ; samm-c:constraint :Short, |', [':Short']],
  [':T a samm-c:Trait ; samm-c:constraint [ a Range|', ['samm-c:RangeConstraint']],
  [
    ':R a samm-c:RangeConstraint ; samm-c:upperBoundDefinition |',
    ['samm-c:AT_MOST', 'samm-c:LESS_THAN'],
  ],
  [':C a samm-c:List ; samm:dataType :|', [':Wheel', ':Part']],
  [':C a samm-c:List ; samm:dataType xsd:fl|', ['xsd:float']],
  [':p a samm:Property ; samm:exampleValue "😀"^^xsd:fl|', ['xsd:float']],
  [':E a samm-c:Enumeration ; samm-c:values ( |', [':Spare']],
  [':A a samm:Aspect ; samm:properties ( :id :speed :colour ) .\n:|', [':colour']],
  [':p a samm:Property ; samm:description "See samm:| there"@en .', []],
  [':p a samm:Property ; samm:description "Not closed: |', []],
  [':p a samm:Property ; samm:description """One\n samm:|\n"""@en .', []],
  [':p a samm:Property ; # samm:|', []],
  [':p a samm:Property ; samm:see <urn:|', []],
])('%j offers %j', async (typed, labels) => {
  expect(labelsOf(await complete(typed))).toEqual(labels)
})

test.each([
  ['unit:kilometreP|', 'unit:kilometrePerHour'],
  ['km/h|', 'unit:kilometrePerHour'],
  ['unit:°C|', 'unit:degreeCelsius'],
  ['m|', 'unit:metre'],
])('%s finds %s first', async (typed, unit) => {
  const [first] = await complete(`:M a samm-c:Measurement ; samm-c:unit ${typed} .`)
  expect(accept(first)).toContain(`samm-c:unit ${unit} .`)
  expect(first?.filterText ?? first?.label).toContain(typed.replace('|', ''))
})

test.each(['mas|', ':mas|', 'ext-shared:|'])(
  '%s adds the prefix of its namespace',
  async (typed) => {
    const [first] = await complete(`:A a samm:Aspect ; samm:properties ( ${typed} ) .`)
    const text = accept(first)
    expect(text).toContain(`@prefix ext-shared: <${SHARED}> .`)
    expect(text).toContain('( ext-shared:mass )')

    const resolved = await editor.connection.sendRequest('completionItem/resolve', first)
    expect(resolved).toHaveProperty('documentation.value', expect.stringContaining('How heavy'))
  },
)

test('an old file is offered its own words, under its own prefixes', async () => {
  const prefixes = `@prefix : <${FLEET.replace('samm', 'bamm')}> .
    @prefix bamm: <urn:bamm:io.openmanufacturing:meta-model:2.0.0#> .\n`
  const classes = labelsOf(await completeText(`${prefixes}:A a bamm:Aspect .\n:B a bamm:|`))
  expect(classes).toContain('bamm:AbstractEntity')
  expect(classes).not.toContain('bamm:Value')

  const [first] = await completeText(`${prefixes}:p a bamm:Property ; bamm:characteristic Text|`)
  expect(accept(first)).toContain('<urn:bamm:io.openmanufacturing:characteristic:2.0.0#>')
})
