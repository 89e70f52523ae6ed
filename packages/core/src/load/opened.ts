import type { Quad } from '@rdfjs/types'
import { diagnostic, inOrder, isError } from '../diagnostics/diagnostic.ts'
import { failure, type Result } from '../diagnostics/result.ts'
import type { Aspect, AspectModel } from '../model/elements.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import { parseUrn } from '../urn/parse.ts'
import type { ModelUrn } from '../urn/urn.ts'
import { checkInput, checkLoadOptions } from './argument-checks.ts'
import { misnamedAspectsIn } from './aspect-index.ts'
import {
  openInput,
  type Disk,
  type LoadOptions,
  type ModelInput,
  type OpenedInput,
} from './input.ts'
import type { ValidationReport } from './library.ts'

export type Verdict = ValidationReport & { readonly valid: boolean }

/** Like `openInput`, for arguments that a user's program gave. */
export async function checkAndOpen(
  input: ModelInput,
  options: LoadOptions | undefined,
  disk: Disk,
): Promise<Result<OpenedInput>> {
  const checkedOptions = checkLoadOptions(options)
  const checkedInput = checkInput(input)
  if (!checkedInput.ok) return failure([...checkedInput.diagnostics, ...checkedOptions.diagnostics])
  return checkedInput.flatMapAsync((validInput) =>
    checkedOptions.flatMapAsync((validOptions) => openInput(validInput, validOptions, disk)),
  )
}

const isNamedBy = (iri: string, urn: ModelUrn): boolean =>
  urn.name ? iri === String(urn) : iri.startsWith(urn.prefix)

/** The one Aspect that the input's URNs name, or the one Aspect of its file. */
export async function aspectOfInput(input: OpenedInput): Promise<Result<Aspect>> {
  const { library, urns } = input
  const files = input.files as readonly SourceFile[]
  const unreadable = files.filter(({ summary }) => summary.unreadable)
  if (unreadable.length) return failure(unreadable.flatMap(({ document }) => document.diagnostics))
  const misnamed = urns.length ? [] : files.flatMap(misnamedAspectsIn)
  if (misnamed.length) return failure(misnamed)

  const isWanted = (iri: string): boolean => !urns.length || urns.some((urn) => isNamedBy(iri, urn))
  const aspects = [...new Set(files.flatMap(({ summary }) => summary.aspects))].filter(isWanted)
  const [iri = ''] = aspects
  const file = files.find(({ summary }) => summary.aspects.includes(iri))
  if (!file || aspects.length > 1) {
    const location = { path: input.file.path, line: 1, column: 1 }
    return failure([diagnostic('no-single-aspect', { aspects }, location)])
  }
  return parseUrn(iri).flatMapAsync((urn) => library.loadAspect({ urn, file }))
}

export const modelOfInput = ({ library, files }: OpenedInput): Promise<Result<AspectModel>> =>
  library.loadModel(files)

export const graphOfInput = ({ library, files }: OpenedInput): Promise<Result<Quad[]>> =>
  library.loadGraph(files)

export async function validateInput(opened: Result<OpenedInput>): Promise<Verdict> {
  if (!opened.ok) return { valid: false, files: [], diagnostics: opened.diagnostics }
  const report = await opened.value.library.validate(opened.value.files)
  const diagnostics = inOrder([...opened.diagnostics, ...report.diagnostics])
  return { valid: !diagnostics.some(isError), files: report.files, diagnostics }
}
