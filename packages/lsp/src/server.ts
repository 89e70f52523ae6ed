import { version } from '@samm/compiler/version.ts'
import { TextDocuments, TextDocumentSyncKind, type Connection } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { answerRequests, FEATURES } from './requests.ts'
import { Session } from './session.ts'

function followChanges(connection: Connection, session: Session): void {
  const documents = new TextDocuments(TextDocument)
  documents.onDidOpen(() => session.rereadDisk())
  documents.onDidChangeContent(({ document }) => session.changeText(document))
  documents.onDidSave(() => session.rereadDisk())
  documents.onDidClose(({ document }) => session.closeFile(document.uri))
  documents.listen(connection)
  connection.onDidChangeWatchedFiles(() => session.rereadDisk())
  connection.onInitialized(() => {
    session.start()
    if (!session.capabilities.workspace?.workspaceFolders) return
    connection.workspace.onDidChangeWorkspaceFolders((event) => session.changeFolders(event))
  })
}

/** Serves one editor. Gives the function that stops all work for it. */
export function startServer(connection: Connection): () => void {
  let session: Session | undefined
  const stop = (): void => session?.stop()

  connection.onInitialize((params) => {
    stop()
    session = new Session(connection, params)
    followChanges(connection, session)
    answerRequests(connection, session)
    return {
      serverInfo: { name: 'sammc', version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
        ...FEATURES,
      },
    }
  })
  connection.onShutdown(stop)
  connection.listen()
  return stop
}
