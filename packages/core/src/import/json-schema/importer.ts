import { diagnostic, isError } from '../../diagnostics/diagnostic.ts'
import { checkCallOptions } from '../../diagnostics/option-checks.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import { validate } from '../../load/load.ts'
import type { Aspect, Entity } from '../../model/elements.ts'
import { reachableFrom } from '../../model/visit.ts'
import { parseUrn } from '../../urn/parse.ts'
import type { ModelUrn } from '../../urn/urn.ts'
import { isBuiltIn } from '../../vocabulary/namespaces.ts'
import { toTurtle } from '../../write/serialise.ts'
import { convertRoot } from './convert/root.ts'
import { openSchema, refuse, type Files, type OpenedSchema } from './input.ts'
import {
  importChecks,
  type ImportedSchema,
  type SchemaImportOptions,
  type SchemaInput,
} from './options.ts'
import { parseDocument } from './read/document.ts'
import { Findings } from './read/findings.ts'
import { followPointer } from './read/identifiers.ts'
import { JsonNode } from './read/node.ts'
import { References } from './read/references.ts'
import { readSchema } from './read/schema.ts'

function checkUrn(text: string): Result<ModelUrn> {
  return parseUrn(text).flatMap((urn) => {
    const isUsable = urn.name !== '' && !isBuiltIn(String(urn))
    return isUsable ? success(urn) : failure([diagnostic('schema-urn-unusable', { urn: text })])
  })
}

/** A pointer to some definition of a file, as an example of one. */
function suggestPointer(root: JsonNode): string | undefined {
  const holders = ['#/$defs', '#/definitions', '#/components/schemas']
  return holders.map((holder) => followPointer(root, holder)?.children[0]?.pointer).find(Boolean)
}

function convertSchema(
  { source, readFile }: OpenedSchema,
  urn: ModelUrn,
  { pointer = '#', entity }: SchemaImportOptions,
): Result<Aspect | Entity> {
  return parseDocument(source).flatMap((document) => {
    const root = new JsonNode(document)
    const start = followPointer(root, pointer)
    const findings = new Findings()
    const reading = { findings, references: new References(root, findings, readFile) }
    const schema = start?.type === 'object' ? readSchema([start], start, reading) : undefined
    const element = schema && convertRoot(schema, urn, entity ? 'Entity' : 'Aspect', findings)
    const { diagnostics } = findings
    if (diagnostics.some(isError)) return failure(diagnostics.filter(isError))
    if (element) return success(element, diagnostics)
    const data = { pointer, suggestion: suggestPointer(root) }
    const fault = diagnostic('schema-describes-nothing', data, (start ?? root).location)
    // A reference that was not fetched may be the cause.
    return failure([...diagnostics.filter(({ rule }) => rule === 'schema-rule-lost'), fault])
  })
}

function convertWithinStack(
  opened: OpenedSchema,
  urn: ModelUrn,
  options: SchemaImportOptions,
): Result<Aspect | Entity> {
  try {
    return convertSchema(opened, urn, options)
  } catch (error) {
    if (error instanceof RangeError) return refuse('it is nested too deeply', opened.source.path)
    throw error
  }
}

function addTodos(root: Aspect | Entity, { prefix }: ModelUrn): void {
  for (const element of reachableFrom(root)) {
    const needsOne = element.urn?.startsWith(prefix) && !element.description.en
    if (needsOne) Object.assign(element, { description: { en: 'TODO' } })
  }
}

/** A schema may be past one of SAMM's limits, and no model is given that would not validate. */
async function checkModel(model: ImportedSchema, path: string): Promise<Result<ImportedSchema>> {
  const { diagnostics } = await validate({ text: model.turtle })
  const reasons = diagnostics.filter(isError).map(({ message }) => message)
  const faults = reasons.map((reason) => diagnostic('schema-gives-no-model', { reason }, { path }))
  return faults.length ? failure(faults) : success(model)
}

async function importOpened(
  opened: OpenedSchema,
  urn: ModelUrn,
  options: SchemaImportOptions,
): Promise<Result<ImportedSchema>> {
  return convertWithinStack(opened, urn, options).flatMapAsync((element) => {
    if (options.todo) addTodos(element, urn)
    const path = `${urn.namespace}/${urn.version}/${urn.name}.ttl`
    return checkModel({ element, path, turtle: toTurtle(element) }, opened.source.path)
  })
}

export function importInput(
  input: SchemaInput,
  urn: string,
  options: SchemaImportOptions | undefined,
  files?: Files,
): Promise<Result<ImportedSchema>> {
  return checkCallOptions(options, importChecks).flatMapAsync((valid) =>
    checkUrn(urn).flatMapAsync((parsed) =>
      openSchema(input, files).flatMapAsync((opened) => importOpened(opened, parsed, valid)),
    ),
  )
}
