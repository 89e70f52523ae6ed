// The parts that are the same in every validator, as source text.

/** Runs Ajv's functions. */
export const RUNNER = `// Each variant of an abstract Entity walks the same children, so a recursion would take exponential time without this.
const nearestErrors = new Map()

function errorsOf(index, value, instancePath) {
  const fits = functions[index]
  if (fits(value, { instancePath })) return []
  const { errors } = fits
  fits.errors = null
  return errors
}

function errorsOfNearest(indexes, value, instancePath) {
  if (indexes.length === 1) return errorsOf(indexes[0], value, instancePath)
  const key = indexes + instancePath
  if (nearestErrors.has(key)) return nearestErrors.get(key)
  let nearest
  for (const index of indexes) {
    const errors = errorsOf(index, value, instancePath)
    const distance = errors.length && errors.length + Object.keys(value).filter((name) => !variantKeys[index].includes(name)).length
    if (!nearest || distance < nearest.distance) nearest = { errors, distance }
    if (!distance) break
  }
  nearestErrors.set(key, nearest.errors)
  return nearest.errors
}

function allErrors(index, value) {
  try {
    return errorsOf(index, value, '')
  } catch (error) {
    // The stack has run out. Firefox has its own name for that.
    if (error.name !== 'RangeError' && error.name !== 'InternalError') throw error
    return [{ keyword: 'check', params: ['depth', 'nested less deeply'], instancePath: '', parentSchema: {}, data: value }]
  } finally {
    nearestErrors.clear()
  }
}`

/** Turns Ajv's errors into issues. */
export const ISSUES = String.raw`function faultOf({ keyword, params }) {
  if (keyword === 'check') return params
  if (keyword === 'required') return ['required', 'present']
  if (keyword === 'type') return ['type', 'an ' + params.type]
  return ['length', 'an array of at ' + (keyword === 'minItems' ? 'least ' : 'most ') + params.limit + (params.limit === 1 ? ' member' : ' members')]
}

function shown(value, kind) {
  if (kind === 'length') return 'has ' + [...value].length
  if (typeof value === 'string') return 'is ' + JSON.stringify(value.length > 60 ? value.slice(0, 57) + '...' : value)
  if (typeof value !== 'object' || value === null) return 'is ' + (['function', 'bigint'].includes(typeof value) ? 'a ' + typeof value : String(value))
  return kind === 'type' && (Array.isArray(value) ? 'is an array' : 'is an object')
}

function issueOf(error, payload) {
  const { instancePath, params: { missingProperty }, parentSchema, data } = error
  const [kind, expected] = faultOf(error)
  const path = []
  let value = payload
  for (const step of instancePath.split('/').slice(1)) {
    path.push(Array.isArray(value) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'))
    value = value[path.at(-1)]
  }
  const missing = kind === 'required'
  if (missing) path.push(missingProperty)
  const steps = path.map((key) => (/^[A-Za-z_]\w*$/.test(key) ? '.' + key : '[' + JSON.stringify(key) + ']')).join('')
  const subject = steps.replace(/^\./, '') || 'The payload'
  const actual = !missing && shown(data, kind)
  const message = missing ? subject + ' is missing.' : subject + ' must be ' + expected + (actual ? ', but ' + actual : '') + '.'
  const property = properties[missing ? parentSchema.requiredProperties[parentSchema.required.indexOf(missingProperty)] : parentSchema.property]
  return { kind, message, path, jsonPath: '$' + steps, expected, ...(property && { property: { ...property } }) }
}`

/** What users call. The checks are set up on first use, so importing a validator has no effect. */
export const FRONT = String.raw`class PayloadError extends Error {
  constructor(issues) {
    const more = issues.length > 10 ? ['And ' + (issues.length - 10) + ' more.'] : []
    super([...issues.slice(0, 10).map(({ message }) => message), ...more].join('\n'))
    this.name = 'PayloadError'
    this.issues = issues
  }
}

let checks

function validatorAt(index) {
  const errorsIn = (value) => (checks ??= createChecks()).allErrors(index, value)
  function validate(value) {
    const issues = errorsIn(value).map((error) => checks.issueOf(error, value))
    return issues.length ? { ok: false, issues } : { ok: true, value }
  }
  function parse(value) {
    const { issues } = validate(value)
    if (issues) throw new PayloadError(issues)
    return value
  }
  return { is: (value) => errorsIn(value).length === 0, validate, parse, '~standard': { version: 1, vendor: 'unplugin-samm', validate } }
}`
