import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type TextDocumentIdentifier,
} from 'vscode-languageserver'
import { giveWay } from './giving-way.ts'
import type { Session } from './session.ts'
import { View } from './view.ts'

export function stopIfCancelled(token: CancellationToken): void {
  if (!token.isCancellationRequested) return
  throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.')
}

/** Nothing, for a file that is neither open nor part of a project. */
export async function openView(session: Session, uri: string): Promise<View | undefined> {
  const { workspace, openFiles } = session
  const current = await workspace.current()
  const member = current.members.get(openFiles.pathOf(uri))
  return member && new View(member, current, openFiles)
}

interface FileParams {
  readonly textDocument: TextDocumentIdentifier
}

type Handler<Params, Answer> = (params: Params, token: CancellationToken) => Promise<Answer | null>

/**
 * Makes the handler of a request about one file. The request fails if it is cancelled, or if an
 * edit of that file overtakes it, since its positions then belong to a text that is gone.
 */
export function aboutFile<Params extends FileParams, Answer>(
  session: Session,
  answer: (view: View, params: Params) => Answer | Promise<Answer>,
): Handler<Params, Answer> {
  return async (params, token) => {
    const { uri } = params.textDocument
    const version = session.versionOf(uri)

    function stopIfOvertaken(): void {
      stopIfCancelled(token)
      if (session.versionOf(uri) === version) return
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed meanwhile.')
    }

    // A message that is already waiting may spare us the work.
    await giveWay()
    stopIfOvertaken()
    const view = await openView(session, uri)
    stopIfOvertaken()
    const result = view ? await answer(view, params) : null
    stopIfOvertaken()
    return result
  }
}
