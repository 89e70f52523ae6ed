import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { checkCallOptions } from '../../diagnostics/option-checks.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import { stringifyExactJson } from '../../payload/exact-json.ts'
import { inputChecks, type LooseInput } from './options.ts'
import type { ReadFile, SchemaSource } from './read/document.ts'

/** The local files, where there are any. */
export interface Files {
  urlOf(path: string): URL
  readonly read: ReadFile
}

/** The schema to start from, and the way to those that it refers to. */
export interface OpenedSchema {
  readonly source: SchemaSource
  readonly readFile: ReadFile
}

export const refuse = (reason: string, path?: string): Result<never> =>
  failure([diagnostic('schema-unreadable', { reason }, path === undefined ? {} : { path })])

function openFile(file: string, files: Files | undefined): Result<OpenedSchema> {
  if (!files) return refuse('unplugin-samm/core reads no files, so give its text', file)
  const source = files.read(files.urlOf(file))
  return typeof source === 'string'
    ? refuse(source, file)
    : success({ source, readFile: files.read })
}

function openText(content: string, path = 'schema.json'): Result<OpenedSchema> {
  const name = path.replace(/^.*[/\\]/, '')
  const url = new URL(`file:///${encodeURIComponent(name)}`)
  const readFile = (): string => 'only a schema that is given as a file can refer to other files'
  return success({ source: { path, url, content }, readFile })
}

function openObject(schema: object, path?: string): Result<OpenedSchema> {
  try {
    return openText(stringifyExactJson(schema, 2), path)
  } catch {
    return refuse('the object is no JSON. If it holds itself, use "$ref" there', path)
  }
}

export function openSchema(input: LooseInput, files?: Files): Result<OpenedSchema> {
  return checkCallOptions(input, inputChecks).flatMap(({ file, text, schema, path }) => {
    if (file !== undefined) return openFile(file, files)
    if (text !== undefined) return openText(text, path)
    return schema ? openObject(schema, path) : refuse('give { file }, { text } or { schema }')
  })
}
