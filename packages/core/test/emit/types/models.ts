const property = (name: string, characteristic: string) =>
  `:${name} a samm:Property ; samm:characteristic ${characteristic} .`
const holding = (entity: string) => `[ a samm-c:SingleEntity ; samm:dataType ${entity} ]`
const listOf = (type: string) => `[ a samm-c:List ; samm:dataType ${type} ]`
const plain = (type: string) => `[ a samm:Characteristic ; samm:dataType xsd:${type} ]`
const optional = (name: string) => `[ samm:property :${name} ; samm:optional true ]`

/** Has one of everything that types and meta classes describe. */
export const workshop = `
:Workshop a samm:Aspect ;
  samm:preferredName "Workshop"@en, "Werkstatt"@de ; samm:description "A place where things are made."@en ; samm:see <https://example.com/workshop> ;
  samm:properties ( [ samm:property :title ; samm:payloadName "display-name" ] :power :readings :mode :verdict :tools ${optional('assembly')}
    :outcome :batch ${optional('grade')} ${optional('site')} ) ;
  samm:operations ( :start :stop ) ; samm:events ( :Overheated ) .
${property('title', 'samm-c:MultiLanguageText')}

:power a samm:Property ; samm:preferredName "Power"@en, "Leistung"@de-AT ; samm:description "What the machines draw."@en ;
  samm:characteristic :PowerTrait ; samm:exampleValue 7.5 .
:PowerTrait a samm-c:Trait ; samm-c:baseCharacteristic :Power ; samm-c:constraint :PowerRange .
:Power a samm-c:Measurement ; samm:dataType xsd:decimal ; samm-c:unit unit:kilowatt .
:PowerRange a samm-c:RangeConstraint ; samm-c:minValue 0.0 ; samm-c:maxValue 50.0 ; samm-c:lowerBoundDefinition samm-c:GREATER_THAN .

${property(
  'readings',
  `[ a samm-c:Trait ; samm-c:baseCharacteristic [ a samm-c:Set ; samm-c:elementCharacteristic :Power ] ;
  samm-c:constraint [ a samm-c:LengthConstraint ; samm-c:maxValue "3"^^xsd:nonNegativeInteger ], :PowerRange ]`,
)}

${property('mode', ':Mode')}
:Mode a samm-c:State ; samm:dataType xsd:string ; samm-c:values ( "idle" "in use" ) ; samm-c:defaultValue "idle" .
${property('grade', ':Grade')}
:Grade a samm-c:Enumeration ; samm:dataType xsd:integer ; samm-c:values ( :Best -1 ) .
:Best a samm:Value ; samm:value 1 ; samm:preferredName "Best"@en, "Beste"@de .

${property('verdict', ':Verdict')}
:Verdict a samm-c:Enumeration ; samm:dataType :Finding ; samm-c:values ( :Passed :Failed ) .
:Finding a samm:Entity ; samm:properties ( :code :tags [ samm:property :advice ; samm:notInPayload true ] ) .
${property('code', plain('integer'))} ${property('tags', listOf('xsd:string'))} ${property('advice', 'samm-c:Text')}
:Passed a :Finding ; :code 0 ; :tags ( "ok" ) ; :advice "Ship it." .
:Failed a :Finding ; :code 1 ; :tags ( "bad" "late" ) ; :advice "Try again." .

${property('tools', listOf(':Tool'))}
:Tool a samm:AbstractEntity ; samm:properties ( :serial :size ) .
:size a samm:AbstractProperty ; samm:description "How large it is."@en .
:Drill a samm:Entity ; samm:extends :Tool ; samm:properties ( [ samm:extends :size ; samm:characteristic ${plain('integer')} ] :speed ) .
:Saw a samm:Entity ; samm:extends :Tool ; samm:properties ( [ samm:extends :size ; samm:characteristic samm-c:Text ] :teeth ) .
${property('serial', 'samm-c:Text')} ${property('speed', plain('int'))} ${property('teeth', plain('int'))}

${property('assembly', holding(':Part'))}
:Part a samm:Entity ; samm:properties ( :serial ${optional('parts')} ) .
${property('parts', listOf(':Part'))}

${property('site', holding(':Site'))}
:Site a samm:Entity ; samm:properties ( :city ) .
${property('city', 'samm-c:Text')}

${property('outcome', ':Outcome')}
:Outcome a samm-c:Either ; samm-c:left samm-c:Text ; samm-c:right ${holding(':Site')} .

${property('batch', ':Batch')}
:Batch a samm-c:StructuredValue ; samm:dataType xsd:string ;
  samm-c:deconstructionRule "^([A-Z]+)-([0-9]+)(?:/(true|false))?$" ; samm-c:elements ( :plant "-" :lot "/" :checked ) .
${property('plant', 'samm-c:Text')} ${property('lot', plain('int'))} ${property('checked', 'samm-c:Boolean')}

:start a samm:Operation ; samm:input ( :power ) ; samm:output :mode .
:stop a samm:Operation ; samm:input ( ) .
:Overheated a samm:Event ; samm:parameters ( :readings ) .
`

export const workshopPayload = {
  'display-name': { en: 'North hall', de: 'Nordhalle' },
  power: 7.5,
  readings: [1, 2],
  mode: 'in use',
  verdict: { code: 1, tags: ['bad', 'late'] },
  tools: [
    { serial: 'd1', size: 8, speed: 900 },
    { serial: 's1', size: 'large', teeth: 24 },
  ],
  assembly: { serial: 'a', parts: [{ serial: 'b', parts: [{ serial: 'c' }] }, { serial: 'd' }] },
  outcome: { right: { city: 'Ulm' } },
  batch: 'ULM-42',
}

/** Entities inside each other, far deeper than tsc follows a comparison of types. */
export const deep = `:Deep a samm:Aspect ; samm:properties ( :level0 ) . ${property('level30', 'samm-c:Text')}
${Array.from({ length: 30 }, (_, level) => `${property(`level${level}`, listOf(`:Level${level}`))} :Level${level} a samm:Entity ; samm:properties ( :level${level + 1} ) .`).join('\n')}`

export const AWKWARD_TEXT =
  '*/ \'single\' "double" `${x}` </script> @internal \u2028 \u0000 two\nlines \\'

const AWKWARD_NAMES = [
  'Object',
  'Record',
  'Readonly',
  'Meta',
  'Language',
  'MetaAwkward',
  'Two-Words',
]

/** Names and texts that would break careless generated code. */
export const awkward = `
@prefix other: <urn:samm:com.example.other:1.0.0#> .
:Awkward a samm:Aspect ; samm:description ${JSON.stringify(AWKWARD_TEXT)}@en ;
  samm:properties ( [ samm:property :class ; samm:payloadName "__proto__" ] ${optional('constructor')} :choice :theirs :ours
    ${AWKWARD_NAMES.map((name) => `:has${name}`).join(' ')} ) .
:class a samm:Property ; samm:characteristic samm-c:Text ; samm:description ${JSON.stringify(AWKWARD_TEXT)}@en ; samm:exampleValue ${JSON.stringify(AWKWARD_TEXT)} .
${property('constructor', 'samm-c:Text')}
${property('choice', ':Choice')}
:Choice a samm-c:Enumeration ; samm:dataType xsd:string ; samm-c:values ( "__proto__" "" ${JSON.stringify(AWKWARD_TEXT)} ) .
${property('theirs', holding('other:Address'))} other:Address a samm:Entity ; samm:properties ( :class ) .
${property('ours', holding(':Address'))} :Address a samm:Entity ; samm:properties ( :choice ) .
${AWKWARD_NAMES.map((name) => `${property(`has${name}`, holding(`:${name}`))} :${name} a samm:Entity ; samm:properties ( ) .`).join('\n')}
`
