// Holds an imported model to Ajv's verdicts. The tests and the check of public schemas share this.
import Ajv07 from 'ajv'
import Ajv04 from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import Ajv2019 from 'ajv/dist/2019.js'
import Ajv2020 from 'ajv/dist/2020.js'
import { oneSpotChanges } from './one-spot-changes.js'

const DRAFTS = [
  ['draft-04', Ajv04],
  ['2019-09', Ajv2019],
  ['2020-12', Ajv2020],
]

const OTHER_VALUES = [
  undefined,
  null,
  true,
  0,
  -3,
  7.5,
  1e12,
  '',
  'x',
  'x'.repeat(300),
  [],
  ['x'],
  {},
]

/** A payload, and up to `most` changes of it that are spread over all its parts. */
export function varyPayload(payload, most) {
  const all = [...oneSpotChanges(payload, OTHER_VALUES)]
  const step = Math.max(1, all.length / most)
  return [payload, ...all.filter((_, index) => index % step < 1)]
}

/** The schema as a function. */
export function compile({ $schema = '', ...schema }) {
  const [, Ajv = Ajv07] = DRAFTS.find(([draft]) => $schema.includes(draft)) ?? []
  const options = {
    strict: false,
    meta: false,
    validateSchema: false,
    logger: false,
    ownProperties: true,
  }
  const ajv = new Ajv({ ...options, inlineRefs: false, code: { optimize: false } })
  addFormats(ajv)
  // These become xsd:anyURI, of which any text is a value.
  for (const format of ['uri', 'iri', 'url']) ajv.addFormat(format, true)
  // An xsd:date may have a time zone.
  ajv.addFormat('date', /^\d{4}-\d\d-\d\d(Z|[+-]\d\d:\d\d)?$/)
  return ajv.compile(schema)
}

/** The schema without the keywords that are reported as lost. Nothing, if more than that is. */
function withoutLosses(schema, diagnostics) {
  const copy = structuredClone(schema)
  for (const { rule, data } of diagnostics) {
    if (rule !== 'schema-rule-lost') continue
    if (!/^("[^"]+"|The format "[^"]*"|The pattern) is left out/.test(data.what)) return undefined
    const steps = data.pointer.split('/').slice(1)
    const keys = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    const keyword = keys.pop()
    delete keys.reduce((value, key) => value?.[key], copy)?.[keyword]
  }
  return copy
}

/** Takes off the `left` and `right` that the import adds. */
function withoutSides(json) {
  if (typeof json !== 'object' || json === null) return json
  if (Array.isArray(json)) return json.map(withoutSides)
  const entries = Object.entries(json).map(([key, value]) => [key, withoutSides(value)])
  const isSide = entries.length === 1 && ['left', 'right'].includes(entries[0][0])
  return isSide ? entries[0][1] : Object.fromEntries(entries)
}

/** Turns a payload of the model into one of the schema, as the warnings say. */
function undoReshaping(payload, diagnostics) {
  const reshapings = diagnostics.filter(({ rule }) => rule === 'schema-reshaped')
  if (!reshapings.length) return payload
  const key = reshapings.map(({ message }) => /put under "(\w+)"/.exec(message)?.[1]).find(Boolean)
  return withoutSides(key ? payload[key] : payload)
}

/**
 * Compares the verdicts of a schema and of its model's validator. A difference is a fault unless a
 * warning of the import announces it.
 */
export function judge({ schema, diagnostics, validator, payloads }) {
  const has = (wanted) => diagnostics.some(({ rule }) => rule === wanted)
  const accepts = compile(schema)
  const rest = withoutLosses(schema, diagnostics)
  const acceptsWithoutLosses = has('schema-rule-lost') ? rest && compile(rest) : accepts

  function findFault(payload, isAccepted) {
    if (!isAccepted) {
      const isAnnounced = has('schema-narrowed') || has('schema-reshaped')
      return isAnnounced ? undefined : validator.validate(payload).issues[0].message
    }
    if (acceptsWithoutLosses?.(undoReshaping(payload, diagnostics)) ?? true) return undefined
    const [{ instancePath, message }] = acceptsWithoutLosses.errors
    return `Only the schema says that ${instancePath} ${message}.`
  }

  const verdicts = { same: 0, announced: 0, faults: [] }
  for (const payload of payloads) {
    const isAccepted = validator.is(payload)
    if (isAccepted === accepts(payload)) {
      verdicts.same++
      continue
    }
    const fault = findFault(payload, isAccepted)
    if (fault) verdicts.faults.push(fault)
    else verdicts.announced++
  }
  return verdicts
}
