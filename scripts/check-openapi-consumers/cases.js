import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { emitOpenApi, loadAspect } from '../../dist/index.js'
import { repository } from '../check-package/shell.js'

const OWN_MODELS = join(repository, 'fixtures/consumers')
const CORPUS = join(repository, '../shared/corpus')
const PUBLISHED_MODELS = [
  'catena-x/io.catenax.serial_part/3.0.0/SerialPart.ttl',
  'catena-x/io.catenax.pcf/9.0.0/Pcf.ttl',
  'catena-x/io.catenax.generic.digital_product_passport/7.0.0/DigitalProductPassport.ttl',
]

/** Payloads by Aspect and schema, for the choices that a sample does not make. */
const morePayloads = JSON.parse(readFileSync(join(OWN_MODELS, 'payloads.json'), 'utf8'))

const OPTIONS = { format: 'json', methods: 'put' }

export function listModels() {
  const own = readdirSync(OWN_MODELS, { recursive: true })
    .filter((path) => path.endsWith('.ttl'))
    .map((path) => join(OWN_MODELS, path))
  const published = existsSync(CORPUS) ? PUBLISHED_MODELS.map((path) => join(CORPUS, path)) : []
  return [...own.sort(), ...published]
}

function examplesIn({ components }) {
  return [...Object.values(components.requestBodies), ...Object.values(components.responses)]
    .map(({ content }) => content?.['application/json'])
    .filter((body) => body?.example !== undefined)
    .map(({ schema, example }) => ({ schema: schema.$ref.split('/').at(-1), payload: example }))
}

/**
 * A model's document for one consumer, and the payloads to try. `id` is the name of the generated
 * package.
 */
export async function loadCase(file, id, options) {
  const aspect = (await loadAspect({ file })).unwrap()
  const { files } = await emitOpenApi(aspect, { ...OPTIONS, ...options })
  const document = files[0].content
  const examples = examplesIn(JSON.parse(document))
  const more = file.startsWith(OWN_MODELS) ? morePayloads[aspect.name] : undefined
  for (const [name, payloads] of Object.entries(more ?? {})) {
    const schema = options.schemaNames?.[name] ?? name
    examples.push(...payloads.map((payload) => ({ schema, payload })))
  }
  return { id, name: aspect.name, document, examples }
}

/** The outcomes of a case whose code cannot be used. */
export const failAll = ({ examples }, error) => examples.map(() => ({ error }))
