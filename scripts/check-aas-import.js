// Shows that no submodel element of the published templates vanishes in the import without a
// warning. It reads the files on its own, and follows each element through the model that the
// written Turtle loads as. The model of an instance in JSON must also accept its ValueOnly form.
// Usage, after a build: node scripts/check-aas-import.js [folder of AAS files]
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseXml } from '@rgrove/parse-xml'
import JSZip from 'jszip'
import { importAas, loadAspect, validatorOf } from '../dist/index.js'
import { toValueOnly } from './test-support/value-only.js'

const folder = process.argv[2] ?? '../shared/corpus/aas-templates'
const HOLDERS = [
  'submodelElements',
  'value',
  'statements',
  'annotations',
  'inputVariables',
  'outputVariables',
  'inoutputVariables',
  'operationVariable',
]
const KINDS = [
  'submodel',
  'property',
  'multiLanguageProperty',
  'range',
  'file',
  'blob',
  'referenceElement',
  'relationshipElement',
  'annotatedRelationshipElement',
  'submodelElementCollection',
  'submodelElementList',
  'entity',
  'operation',
  'basicEventElement',
  'capability',
]
const ELEMENT = new RegExp(`^(${KINDS.join('|')})$`, 'i')

function fromJson(value) {
  if (Array.isArray(value)) return value.flatMap(fromJson)
  if (typeof value !== 'object' || !value) return []
  const children = HOLDERS.flatMap((key) => fromJson(value[key]))
  return value.modelType
    ? [{ kind: value.modelType.toLowerCase(), idShort: value.idShort?.trim(), children }]
    : children
}

const tagOf = ({ name = '' }) => name.replace(/.*:/, '')

function fromXml(node) {
  const children = node.children
    .filter((child) => HOLDERS.includes(tagOf(child)) || ELEMENT.test(tagOf(child)))
    .flatMap(fromXml)
  const idShort = node.children.find((child) => tagOf(child) === 'idShort')?.text.trim()
  return ELEMENT.test(tagOf(node))
    ? [{ kind: tagOf(node).toLowerCase(), idShort, children }]
    : children
}

function submodelsInText(bytes) {
  const text = new TextDecoder().decode(bytes)
  if (!text.trimStart().startsWith('<')) return fromJson(JSON.parse(text).submodels)
  return parseXml(text)
    .root.children.filter((child) => tagOf(child) === 'submodels')
    .flatMap(fromXml)
}

async function submodelsIn(bytes) {
  if (bytes.toString('latin1', 0, 2) !== 'PK') return submodelsInText(bytes)
  const zip = await JSZip.loadAsync(bytes)
  const [, target] = /Target="\/([^"]*)"/.exec(
    await zip.file('aasx/_rels/aasx-origin.rels').async('string'),
  )
  return submodelsInText(await zip.file(decodeURIComponent(target)).async('uint8array'))
}

/** The Properties of the Entities in a Characteristic, through Traits, collections and Eithers. */
function usesIn(characteristic) {
  if (!characteristic) return []
  const { dataType, baseCharacteristic, elementCharacteristic, left, right } = characteristic
  return [
    ...(dataType?.properties ?? []),
    ...[baseCharacteristic, elementCharacteristic, left, right].flatMap(usesIn),
  ]
}

function withKey(uses, idShort) {
  // A template's counter is dropped, or only its digits stay.
  const counter = /__(\d+)__$|\{(\d+)\}$/
  const keys = [idShort, idShort.replace(counter, ''), idShort.replace(counter, '$1$2')]
  return uses.filter(({ payloadName, property }) => keys.includes(payloadName ?? property.name))
}

const innerUses = (uses) => uses.flatMap(({ property }) => usesIn(property.characteristic))
const isCollection = ({ kind, baseCharacteristic }) =>
  kind === 'Trait'
    ? isCollection(baseCharacteristic)
    : /^(List|Collection|Set|SortedSet)$/.test(kind)
const letters = (name = '') => name.toLowerCase().replace(/[^a-z0-9]/g, '')

/** The paths of those `elements` that are not in `uses`, and that no warning accounts for. */
function vanished(elements, uses, parent, model) {
  const seen = new Set()
  return elements.flatMap((element) => {
    const at = `${parent}/${element.idShort}`
    if (element.kind === 'operation' || element.kind === 'basiceventelement')
      return vanishedBehaviour(element, at, model)
    // The import renames these two, so the warning is all that can be asked for.
    if (!element.idShort || seen.has(element.idShort))
      return model.warns(/idShort/, (path) => path.startsWith(`${parent}/`)) ? [] : [at]
    seen.add(element.idShort)
    const holders = withKey(uses, element.idShort)
    return holders.length
      ? vanishedInside(element, holders, at, model)
      : model.warns(/^A Property .* is left out/, (path) => path === at)
        ? []
        : [at]
  })
}

function vanishedInside({ kind, children }, holders, at, model) {
  if (kind === 'submodelelementlist') {
    if (!holders.some(({ property }) => isCollection(property.characteristic))) return [at]
    return children.flatMap((member, index) =>
      vanishedInside(member, holders, `${at}[${index}]`, model),
    )
  }
  const wrapper = { entity: 'statements', annotatedrelationshipelement: 'annotations' }[kind]
  return vanished(
    children,
    wrapper ? innerUses(withKey(innerUses(holders), wrapper)) : innerUses(holders),
    at,
    model,
  )
}

function vanishedBehaviour({ idShort, children }, at, model) {
  const found = [...model.aspect.operations, ...model.aspect.events].filter(({ name }) =>
    letters(name).startsWith(letters(idShort)),
  )
  const outputs = found.flatMap(({ output }) => output ?? [])
  const variables = [
    ...found.flatMap(({ input }) => input ?? []),
    ...outputs,
    ...innerUses(outputs),
  ]
  return found.length
    ? children.flatMap((variable) => vanished([variable], variables, at, model))
    : [at]
}

const countOf = ({ children }) => children.reduce((sum, child) => sum + 1 + countOf(child), 0)

async function checkValueOnly(aspect, bytes, index) {
  const submodel = JSON.parse(new TextDecoder().decode(bytes)).submodels[index]
  const { issues } = (await validatorOf(aspect)).validate(toValueOnly(submodel))
  if (issues) throw new Error(`its ValueOnly form does not fit: ${issues[0].message}`)
}

let [passed, failed, elements] = [0, 0, 0]
for (const name of readdirSync(folder, { recursive: true })
  .filter((each) => /\.(aasx|json|xml)$/i.test(each))
  .sort()) {
  try {
    const bytes = readFileSync(join(folder, name))
    const result = await importAas({ bytes })
    const warns = (message, isPlace) =>
      result.diagnostics.some((each) => message.test(each.message) && each.data.at?.some(isPlace))
    const submodels = await submodelsIn(bytes)
    if (submodels.length !== result.unwrap().length)
      throw new Error(`${submodels.length} submodels gave ${result.value.length} models`)
    for (const [index, { turtle, submodel }] of result.value.entries()) {
      const aspect = (await loadAspect({ text: turtle }, { strict: true })).unwrap()
      const missing = vanished(submodels[index].children, aspect.properties, submodel.idShort, {
        aspect,
        warns,
      })
      if (missing.length)
        throw new Error(`${missing.length} elements vanished, such as ${missing[0]}`)
      if (submodel.kind === 'Instance' && name.endsWith('.json'))
        await checkValueOnly(aspect, bytes, index)
      elements += countOf(submodels[index])
    }
    passed++
  } catch (error) {
    console.log(`FAIL ${name}: ${error.message}`)
    failed++
  }
}
console.log(`${elements} submodel elements followed\n${passed} passed, ${failed} failed`)
process.exitCode = failed || !passed ? 1 : 0
