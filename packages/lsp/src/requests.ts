import type { Connection, ServerCapabilities } from 'vscode-languageserver'
import { PREVIEW, renderPreview } from './features/preview.ts'
import type { Session } from './session.ts'

export const FEATURES: ServerCapabilities = {}

export function answerRequests(connection: Connection, session: Session): void {
  connection.onRequest(PREVIEW, async ({ uri }) => {
    const { members } = await session.workspace.current()
    const member = members.get(session.openFiles.pathOf(uri))
    return member ? renderPreview(member) : { reason: 'This file is not open.' }
  })
}
