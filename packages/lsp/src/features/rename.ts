import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { readUrn, tryUrn } from '@samm/core/urn/urn.ts'
import { isBuiltIn, localNameOf } from '@samm/core/vocabulary/namespaces.ts'
import type { Edit } from '@samm/core/write/edits.ts'
import { spellIri } from '@samm/core/write/spelling.ts'
import {
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type Position,
  type Range,
  type RenameFile,
  type RenameParams,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import { URI } from 'vscode-uri'
import { namespaceOf } from '../elements/listing.ts'
import { nameAt, type Name } from '../text/names.ts'
import type { View } from '../view.ts'
import { isForeign } from '../workspace/foreign.ts'
import { definerFor, findMentions, type Mentions } from './references.ts'

const FOREIGN = 'which is an added model or part of a package'

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason)
}

/** The element at the cursor, if it is the user's to rename. */
async function findTarget(
  view: View,
  position: Position,
): Promise<{ name: Name; definer: SourceFile }> {
  const name = nameAt(view.draft.names, view.offsetOf(position))
  if (!name || !tryUrn(name.iri)?.name) refuse('Only an element of a model can be renamed.')
  const shown = localNameOf(name.iri)
  if (isBuiltIn(name.iri)) refuse(`${shown} is part of SAMM.`)
  const definer = (await definerFor(view, name.iri)) ?? refuse(`${shown} is not defined.`)
  if (isForeign({ file: definer, state: view.state })) {
    refuse(`${shown} is defined in ${basename(definer.path)}, ${FOREIGN}.`)
  }
  return { name, definer }
}

/** Changes only the local name, unless escapes or the prefix hide where that starts. */
function respell(text: string, name: Name, newIri: string): Edit {
  const oldName = localNameOf(name.iri)
  const end = text[name.end - 1] === '>' ? name.end - 1 : name.end
  const start = end - oldName.length
  const isPlain = text.startsWith(oldName, start) && /[:#]/.test(text.charAt(start - 1))
  return isPlain ? { start, end, text: localNameOf(newIri) } : { ...name, text: spellIri(newIri) }
}

export async function prepareRename(
  view: View,
  position: Position,
): Promise<{ range: Range; placeholder: string }> {
  const { name } = await findTarget(view, position)
  const range = view.rangeOf(respell(view.draft.tree.text, name, name.iri))
  return { range, placeholder: localNameOf(name.iri) }
}

function toNewIri(iri: string, typed: string): string {
  // An editor that does not ask for the range proposes the name with its prefix.
  const newName = typed.trim().replace(/^[\w-]*:/, '')
  const urn = readUrn(namespaceOf(iri) + newName)
  if (typeof urn === 'string') refuse(`The new URN would be wrong: ${urn}.`)
  return newName ? String(urn) : refuse('The new name is empty.')
}

async function checkMentions(mentions: readonly Mentions[], newIri: string): Promise<void> {
  for (const { view } of mentions) {
    if (isForeign(view)) refuse(`It is used in ${basename(view.file.path)}, ${FOREIGN}.`)
    const rival = await definerFor(view, newIri)
    if (rival) refuse(`${localNameOf(newIri)} is already defined in ${basename(rival.path)}.`)
  }
}

/** Other tools find an element by the name of its file, so such a file follows the rename. */
function renameNamesake(definer: View, iri: string, newIri: string): RenameFile[] {
  const { path } = definer.file
  const newPath = join(dirname(path), `${localNameOf(newIri)}.ttl`)
  const isNamesake = basename(path) === `${localNameOf(iri)}.ttl` && existsSync(path)
  if (!isNamesake || existsSync(newPath)) return []
  return [{ kind: 'rename', oldUri: definer.uri, newUri: URI.file(newPath).toString() }]
}

export async function rename(
  start: View,
  { position, newName }: RenameParams,
  capabilities: ClientCapabilities,
): Promise<WorkspaceEdit> {
  const { name, definer } = await findTarget(start, position)
  const newIri = toNewIri(name.iri, newName)
  if (newIri === name.iri) return { changes: {} }
  const mentions = await findMentions(start, name.iri)
  if (!mentions.some(({ view }) => view.draft.document.named.has(name.iri))) {
    refuse(`It is defined in ${definer.path}, which only a resolver gives.`)
  }
  await checkMentions(mentions, newIri)

  const changes = mentions.map(({ view, names }) => ({
    textDocument: { uri: view.uri, version: view.version ?? null },
    edits: names.map((each) => view.toTextEdit(respell(view.draft.tree.text, each, newIri))),
  }))
  const support = capabilities.workspace?.workspaceEdit
  if (!support?.documentChanges) {
    return {
      changes: Object.fromEntries(changes.map((each) => [each.textDocument.uri, each.edits])),
    }
  }
  const moves = support.resourceOperations?.includes('rename')
    ? renameNamesake(start.viewOf({ file: definer, state: start.state }), name.iri, newIri)
    : []
  return { documentChanges: [...changes, ...moves] }
}
