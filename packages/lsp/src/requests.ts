import type { Connection, ServerCapabilities } from 'vscode-languageserver'
import { aboutFile, openView, stopIfCancelled } from './answering.ts'
import { ACTION_KINDS, listCodeActions } from './features/code-actions.ts'
import { complete, describeItem, type ItemData } from './features/completion/completion.ts'
import { findDefinition } from './features/definition.ts'
import { listFolds } from './features/folding.ts'
import { format } from './features/formatting.ts'
import { hover } from './features/hover/hover.ts'
import { PREVIEW, renderPreview } from './features/preview.ts'
import { findHighlights, findReferences } from './features/references.ts'
import { prepareRename, rename } from './features/rename.ts'
import { LEGEND, listSemanticTokens } from './features/semantic-tokens.ts'
import { listFlatOutline, listOutline, searchSymbols } from './features/symbols.ts'
import type { Session } from './session.ts'

export const FEATURES: ServerCapabilities = {
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  completionProvider: { triggerCharacters: [':', '^'], resolveProvider: true },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  semanticTokensProvider: { legend: LEGEND, full: true },
  workspaceSymbolProvider: true,
}

function answerNavigation(connection: Connection, session: Session): void {
  const { capabilities, workspace, openFiles } = session
  const isNested = capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
  connection.onDefinition(aboutFile(session, (view, at) => findDefinition(view, at.position)))
  connection.onReferences(aboutFile(session, findReferences))
  connection.onDocumentSymbol(
    aboutFile(session, (view) => (isNested ? listOutline(view) : listFlatOutline(view))),
  )
  connection.onWorkspaceSymbol(async ({ query }, token) => {
    const current = await workspace.current()
    stopIfCancelled(token)
    return searchSymbols(query, current, openFiles)
  })
}

function answerDisplay(connection: Connection, session: Session): void {
  connection.onHover(aboutFile(session, (view, at) => hover(view, at.position)))
  connection.onDocumentHighlight(
    aboutFile(session, (view, at) => findHighlights(view, at.position)),
  )
  connection.onFoldingRanges(aboutFile(session, (view) => listFolds(view.draft.tree)))
  connection.languages.semanticTokens.on(aboutFile(session, listSemanticTokens))
  connection.onRequest(PREVIEW, async ({ uri }, token) => {
    const view = await openView(session, uri)
    stopIfCancelled(token)
    return view ? renderPreview(view) : { reason: 'This file is not open.' }
  })
}

function answerEditing(connection: Connection, session: Session): void {
  // The next keystroke does not overtake a completion: the editor filters its items by that.
  connection.onCompletion(async ({ textDocument, position }, token) => {
    const view = await openView(session, textDocument.uri)
    stopIfCancelled(token)
    return view ? complete(view, position) : null
  })
  connection.onCompletionResolve(async (item) => {
    const data = item.data as ItemData | undefined
    const view = data && (await openView(session, data.uri))
    return view ? describeItem(view, item) : item
  })
  connection.onCodeAction(
    aboutFile(session, async (view, params) =>
      listCodeActions(view, params, await session.reports.update(view)),
    ),
  )
  connection.onDocumentFormatting(aboutFile(session, format))
  connection.onPrepareRename(aboutFile(session, (view, at) => prepareRename(view, at.position)))
  connection.onRenameRequest((params, token) => {
    // An edit of a closed file that has just changed would land in the wrong place.
    session.rereadDisk()
    const handle = aboutFile(session, (view) => rename(view, params, session.capabilities))
    return handle(params, token)
  })
}

export function answerRequests(connection: Connection, session: Session): void {
  answerNavigation(connection, session)
  answerDisplay(connection, session)
  answerEditing(connection, session)
}
