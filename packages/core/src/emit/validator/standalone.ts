import { _, Ajv, Name, type CodeKeywordDefinition } from 'ajv'
import standalone from 'ajv/dist/standalone/index.js'
import type { Plan } from './plan.ts'

// The variables of every function that Ajv generates.
const [errorList, errorCount, instancePath] = [
  new Name('vErrors'),
  new Name('errors'),
  new Name('instancePath'),
]

const check: CodeKeywordDefinition = {
  keyword: 'check',
  error: { message: '', params: ({ params }) => _`${params.fault}` },
  code(context) {
    const { gen, data, schema, parentSchema } = context
    const call = _`${new Name(schema as string)}(${data})`
    const fault = gen.const('fault', parentSchema.orNull ? _`${data} !== null && ${call}` : call)
    context.setParams({ fault })
    context.fail(fault)
  },
}

// Stands in for `$ref` and `anyOf`, which copy the whole list of errors at each use, and report those of every variant.
const objects: CodeKeywordDefinition = {
  keyword: 'objects',
  type: 'object',
  code({ gen, data, schemaCode, it }) {
    gen.forOf(
      'error',
      _`errorsOfNearest(${schemaCode}, ${data}, ${instancePath} + (${it.errorPath}))`,
      (error) => {
        gen.if(_`${errorList} === null`, () => gen.assign(errorList, _`[]`))
        gen.assign(errorCount, _`${errorList}.push(${error})`)
      },
    )
  },
}

/** Ajv's code for a plan. It sets `exports.s0` to the function for the first schema, and so on. */
export function standaloneCode({ schemas, hasInheritedKey }: Plan): string {
  const ajv = new Ajv({
    keywords: [check, objects],
    allErrors: true,
    // An issue is made from the schema and the data that an error carries.
    verbose: true,
    messages: false,
    ownProperties: hasInheritedKey,
    loopRequired: 1,
    // The schemas are ours, and checking them would take longer than compiling them.
    meta: false,
    validateSchema: false,
    strict: false,
    code: { source: true, optimize: false },
  })
  const names = schemas.map((schema, index) => {
    ajv.addSchema(schema, `s${index}`)
    return [`s${index}`, `s${index}`]
  })
  return standalone(ajv, Object.fromEntries(names) as Record<string, string>)
}
