// Uses each part of the API that loads a library. The same code runs in Node and in the bundles.
const MODEL = `
@prefix : <urn:samm:com.example.kiln:1.0.0#> .
@prefix samm: <urn:samm:org.eclipse.esmf.samm:meta-model:2.2.0#> .
@prefix samm-c: <urn:samm:org.eclipse.esmf.samm:characteristic:2.2.0#> .
@prefix unit: <urn:samm:org.eclipse.esmf.samm:unit:2.2.0#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
:Kiln a samm:Aspect ; samm:description "A *hot* oven"@en ; samm:properties ( :heat :lot :note ) .
:heat a samm:Property ; samm:characteristic
  [ a samm-c:Measurement ; samm:dataType xsd:float ; samm-c:unit unit:kelvin ] .
:lot a samm:Property ; samm:exampleValue "ab-ab-" ; samm:characteristic [ a samm-c:Trait ;
  samm-c:baseCharacteristic samm-c:Text ;
  samm-c:constraint [ a samm-c:RegularExpressionConstraint ; samm:value "^([a-z]+-)+$" ] ] .
:note a samm:Property ; samm:characteristic [ a samm-c:Trait ;
  samm-c:baseCharacteristic samm-c:MultiLanguageText ;
  samm-c:constraint [ a samm-c:LocaleConstraint ; samm-c:localeCode "de-DE" ] ] .
`

const SHAPE = `
@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix samm: <urn:samm:org.eclipse.esmf.samm:meta-model:2.2.0#> .
[] sh:targetClass samm:Aspect ; sh:property [ sh:path samm:see ; sh:minCount 1 ] .
`

const loadKiln = async (api) => (await api.loadAspect({ text: MODEL })).unwrap()

function summarise({ files, diagnostics }) {
  const asText = (content) => (typeof content === 'string' ? content : content.join())
  return {
    files: Object.fromEntries(files.map(({ path, content }) => [path, asText(content)])),
    rules: diagnostics.map(({ rule }) => rule),
  }
}

export async function emitPng(api) {
  return summarise(await api.emitDiagram(await loadKiln(api), { format: 'png' }))
}

export async function emitEverything(api, zip) {
  const aspect = await loadKiln(api)
  const aas = await api.emitAas(aspect, { format: ['xml', 'aasx'] })
  const emitted = [
    api.emitTypes(aspect),
    api.emitSchema(aspect),
    api.emitSample(aspect),
    api.emitValidator(aspect),
    api.emitOpenApi(aspect, { baseUrl: 'https://example.com' }),
    api.emitAsyncApi(aspect),
    api.emitDocs(aspect),
    api.emitDiagram(aspect),
    api.emitSql(aspect),
    api.emitParquet(aspect),
    aas,
  ]
  const imported = await api.importAas({ bytes: aas.files[1].content })
  const models = [api.fromZip(Uint8Array.from(zip))]
  const zipped = await api.loadAspect({ urn: 'urn:samm:com.example.test:1.0.0#Zipped' }, { models })
  const shapes = [{ path: 'shape.ttl', content: SHAPE }]
  const { diagnostics } = await api.validate({ quads: api.toQuads(aspect) }, { shapes })
  const textOf = () => api.toTurtle(aspect)
  const validator = await api.validatorOf(aspect)
  return {
    artifacts: (await Promise.all(emitted)).map(summarise),
    imported: imported.unwrap().map(({ turtle }) => turtle),
    zipped: zipped.unwrap().name,
    report: diagnostics.map((each) => api.formatDetailed(each, { textOf })),
    verdicts: [validator.is(api.sampleOf(aspect).unwrap()), validator.is({})],
  }
}
