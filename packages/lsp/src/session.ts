import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import type {
  ClientCapabilities,
  Connection,
  InitializeParams,
  WorkspaceFoldersChangeEvent,
} from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { Publisher } from './diagnostics/publisher.ts'
import { Reports } from './diagnostics/reports.ts'
import { isOnDisk, OpenFiles } from './workspace/open-files.ts'
import { modelsFolderOf } from './workspace/roots.ts'
import { Workspace } from './workspace/workspace.ts'

/** What the server knows of one editor. It passes each change on to those that follow it. */
export class Session {
  readonly openFiles = new OpenFiles()
  readonly reports = new Reports()
  readonly workspace: Workspace
  readonly capabilities: ClientCapabilities
  readonly #publisher: Publisher

  constructor(connection: Connection, params: InitializeParams) {
    const options: unknown = params.initializationOptions
    const isTrusted = !isRecord(options) || options.trusted !== false
    const onDiskChange = (): void => this.#publisher.restart()
    this.workspace = new Workspace({ openFiles: this.openFiles, isTrusted, onDiskChange })
    this.capabilities = params.capabilities ?? {}
    this.#publisher = new Publisher(connection, this)

    const { workspaceFolders, rootUri } = params
    const folders = this.#pathsOf(workspaceFolders ?? [{ uri: rootUri ?? '' }])
    if (folders[0]) this.openFiles.homeOfUntitled = modelsFolderOf(folders[0])
    this.workspace.changeFolders(folders)
  }

  /** Only an open file has one. */
  versionOf(uri: string): number | undefined {
    return this.openFiles.get(this.openFiles.pathOf(uri))?.version
  }

  start(): void {
    this.#publisher.restart()
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    this.workspace.changeFolders(this.#pathsOf(added), this.#pathsOf(removed))
    this.#publisher.restart()
  }

  changeText(document: TextDocument): void {
    this.openFiles.set(document)
    this.workspace.noteTextChange()
    this.#publisher.restart(this.openFiles.pathOf(document.uri))
  }

  /** The editor may know of a change before our watcher does. */
  rereadDisk(): void {
    this.workspace.noteDiskChange()
    this.#publisher.restart()
  }

  closeFile(uri: string): void {
    this.openFiles.delete(uri)
    this.rereadDisk()
  }

  stop(): void {
    this.#publisher.stop()
    this.workspace.close()
  }

  #pathsOf(folders: readonly { readonly uri: string }[]): string[] {
    return folders.flatMap(({ uri }) => (isOnDisk(uri) ? this.openFiles.pathOf(uri) : []))
  }
}
