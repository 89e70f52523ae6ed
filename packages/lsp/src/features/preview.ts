import { runEmitter } from '@samm/compiler/emitters/run.ts'
import { getOrThrow } from '@samm/core/common/maps.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { docsEmitter } from '@samm/core/emit/docs/definition.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import { RequestType } from 'vscode-languageserver'
import type { Member } from '../workspace/workspace.ts'

export type Preview = { readonly html: string } | { readonly reason: string }

export const PREVIEW = new RequestType<{ uri: string }, Preview, void>('samm/preview')

function explain(diagnostics: readonly Diagnostic[]): Preview {
  const error = diagnostics.find(isError)
  return { reason: error ? `The model has an error. ${error.message}` : 'This file has no Aspect.' }
}

/** The documentation page of the file's Aspect, in the first of the project's languages. */
export async function renderPreview({ file, state }: Member): Promise<Preview> {
  const { library, settings } = state.project
  const [urn] = file.summary.aspects.flatMap((iri) => tryUrn(iri) ?? [])
  if (!urn) return explain(file.document.diagnostics)
  const aspect = await library.loadAspect({ urn, file })
  const emitter = getOrThrow(settings.emitters, docsEmitter.name)
  const pages = await aspect.flatMapAsync((loaded) => runEmitter(emitter, loaded))
  const [page] = pages.value ?? []
  return page ? { html: String(page.content) } : explain(pages.diagnostics)
}
