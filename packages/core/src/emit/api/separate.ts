import type { Json } from '../../payload/shape.ts'
import { isObject, mapReferences, SCHEMAS, type JsonObject } from './json.ts'

const ABSOLUTE = /^(\/|[a-z][a-z\d+.-]*:)/i

interface Part {
  /** Relative to the folder of the document. */
  readonly path: string
  readonly value: Json
}

/** The document without its schemas, and then each schema. `folder` is where they go, with a closing `/`, or empty. */
export function separateSchemas(
  document: JsonObject,
  documentFile: string,
  folder: string,
  extension: string,
): Part[] {
  const { schemas, ...components } = isObject(document.components) ? document.components : {}
  if (!isObject(schemas)) return [{ path: documentFile, value: document }]
  const files = fileNames(Object.keys(schemas), extension, documentFile)

  const repoint =
    (toSchemas: string, toFolder: string, toDocument: string) =>
    (reference: string): string => {
      // A template's schema can refer to a file of the user's, relative to the document.
      if (!reference.startsWith('#'))
        return ABSOLUTE.test(reference) ? reference : toFolder + reference
      const [name = '', ...inner] = reference.startsWith(SCHEMAS)
        ? reference.slice(SCHEMAS.length).split('/')
        : []
      const file = files.get(name)
      return file
        ? encodeURI(toSchemas) + file + (inner.length ? `#/${inner.join('/')}` : '')
        : encodeURI(toFolder + toDocument) + reference
    }
  const fromSchema = repoint('', folder && '../', documentFile)
  return [
    {
      path: documentFile,
      value: mapReferences({ ...document, components }, repoint(folder, '', '')),
    },
    ...Object.entries(schemas).map(([name, schema]) => ({
      path: folder + files.get(name)!,
      value: mapReferences(schema, fromSchema),
    })),
  ]
}

/** Names that stay apart where file names ignore case, and that stay in their folder whatever a template calls its schemas. */
function fileNames(
  names: readonly string[],
  extension: string,
  documentFile: string,
): Map<string, string> {
  const taken = new Set([documentFile.toLowerCase()])
  return new Map(
    names.map((name) => {
      const stem = name.replace(/[^\w.-]/g, '_')
      let file = `${stem}.${extension}`
      for (let count = 2; taken.has(file.toLowerCase()); count++)
        file = `${stem}-${count}.${extension}`
      taken.add(file.toLowerCase())
      return [name, file]
    }),
  )
}
