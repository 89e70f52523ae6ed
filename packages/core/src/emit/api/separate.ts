import { isObject, mapReferences, objectAt, SCHEMAS, type Json, type JsonObject } from './json.ts'
import type { ApiFormat } from './options.ts'

const ABSOLUTE = /^(\/|[a-z][a-z\d+.-]*:)/i

interface FileLayout {
  readonly documentFile: string
  /** With a closing `/`, or empty for the folder of the document. */
  readonly schemaFolder: string
  readonly format: ApiFormat
}

interface Part {
  /** Relative to the folder of the document. */
  readonly path: string
  readonly value: Json
}

/** The relative paths from the file that holds a reference. */
interface Paths {
  readonly toSchemaFolder: string
  readonly toDocumentFolder: string
  readonly toDocument: string
}

/** The document without its schemas, and then each schema. */
export function separateSchemas(document: JsonObject, layout: FileLayout): Part[] {
  const { documentFile, schemaFolder } = layout
  const { schemas, ...components } = objectAt(document, 'components')
  if (!isObject(schemas)) return [{ path: documentFile, value: document }]

  const files = chooseFileNames(Object.keys(schemas), layout)
  const relocate = (value: Json, paths: Paths): Json =>
    mapReferences(value, (reference) => relocateReference(reference, files, paths))

  const up = schemaFolder && '../'
  const fromDocument = { toSchemaFolder: schemaFolder, toDocumentFolder: '', toDocument: '' }
  const fromSchema = { toSchemaFolder: '', toDocumentFolder: up, toDocument: up + documentFile }
  return [
    { path: documentFile, value: relocate({ ...document, components }, fromDocument) },
    ...Object.entries(schemas).map(([name, schema]) => ({
      path: schemaFolder + files.get(name),
      value: relocate(schema, fromSchema),
    })),
  ]
}

function relocateReference(
  reference: string,
  files: ReadonlyMap<string, string>,
  paths: Paths,
): string {
  if (ABSOLUTE.test(reference)) return reference
  // A template's schema can refer to a file of the user's, relative to the document.
  if (!reference.startsWith('#')) return paths.toDocumentFolder + reference

  const [name = '', ...pointer] = reference.slice(SCHEMAS.length).split('/')
  const file = reference.startsWith(SCHEMAS) ? files.get(name) : undefined
  if (!file) return encodeURI(paths.toDocument) + reference

  const fragment = pointer.length ? `#/${pointer.join('/')}` : ''
  return encodeURI(paths.toSchemaFolder) + file + fragment
}

/**
 * Names that stay apart where file names ignore case, and that stay in their folder whatever a
 * template calls its schemas.
 */
function chooseFileNames(
  names: readonly string[],
  { documentFile, format }: FileLayout,
): Map<string, string> {
  const taken = new Set([documentFile.toLowerCase()])
  const files = new Map<string, string>()
  for (const name of names) {
    const stem = name.replace(/[^\w.-]/g, '_')
    let file = `${stem}.${format}`
    for (let count = 2; taken.has(file.toLowerCase()); count++) file = `${stem}-${count}.${format}`
    taken.add(file.toLowerCase())
    files.set(name, file)
  }
  return files
}
