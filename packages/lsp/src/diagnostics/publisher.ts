import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Connection } from 'vscode-languageserver'
import { giveWay } from '../giving-way.ts'
import { startsWithMark } from '../text/positions.ts'
import type { OpenFiles } from '../workspace/open-files.ts'
import type { Member, Workspace } from '../workspace/workspace.ts'
import { toEditorDiagnostic } from './convert.ts'
import { listChecked, type Reports } from './reports.ts'

/** Lets the completion request that comes with a keystroke go first. */
const EDITED_DELAY_MS = 10

/** The other files wait for a pause in the typing. */
const OTHERS_DELAY_MS = 100

interface Sources {
  readonly workspace: Workspace
  readonly openFiles: OpenFiles
  readonly reports: Reports
}

/** Checks an edited file at once, and then the others whose inputs have changed. */
export class Publisher {
  readonly #connection: Connection
  readonly #workspace: Workspace
  readonly #openFiles: OpenFiles
  readonly #reports: Reports
  readonly #edited = new Set<string>()
  /** By path, what the editor shows. A file without diagnostics has no entry. */
  readonly #shown = new Map<string, { readonly uri: string; readonly json: string }>()
  #run = new AbortController()
  #timer?: NodeJS.Timeout

  constructor(connection: Connection, { workspace, openFiles, reports }: Sources) {
    this.#reports = reports
    this.#connection = connection
    this.#workspace = workspace
    this.#openFiles = openFiles
  }

  /** Drops the checks that are under way, and starts again. */
  restart(editedPath?: string): void {
    if (editedPath) this.#edited.add(editedPath)
    this.stop()
    this.#run = new AbortController()
    this.#schedule(EDITED_DELAY_MS, (signal) => this.#checkEdited(signal))
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#run.abort()
  }

  #schedule(delayMs: number, step: (signal: AbortSignal) => Promise<void>): void {
    const { signal } = this.#run
    this.#timer = setTimeout(() => void step(signal).catch((error) => this.#log(error)), delayMs)
  }

  async #checkEdited(signal: AbortSignal): Promise<void> {
    const { members } = await this.#workspace.current()
    for (const path of this.#edited) {
      await giveWay()
      if (signal.aborted) return
      const member = members.get(path)
      const diagnostics = member ? await this.#check(member) : []
      if (signal.aborted) return
      this.#edited.delete(path)
      const own = diagnostics.filter((each) => each.path === path)
      if (this.#openFiles.get(path)) this.#publish(path, own, { evenIfSame: true })
    }
    if (!signal.aborted) this.#schedule(OTHERS_DELAY_MS, () => this.#checkAll(signal))
  }

  async #checkAll(signal: AbortSignal): Promise<void> {
    const workspace = await this.#workspace.current()
    const checked = listChecked(workspace, this.#openFiles.paths)
    for (const member of checked) {
      // Requests and keystrokes get their turn between two files.
      await giveWay()
      if (signal.aborted) return
      await this.#check(member)
      member.state.project.library.release()
    }
    if (signal.aborted) return
    this.#reports.keepOnly(checked)
    const byPath = this.#reports.join(workspace, checked)
    for (const path of new Set([...this.#shown.keys(), ...byPath.keys()])) {
      this.#publish(path, byPath.get(path) ?? [])
    }
  }

  /** A bug of ours with one file must not silence the others. */
  async #check(member: Member): Promise<readonly Diagnostic[]> {
    try {
      return await this.#reports.update(member)
    } catch (error) {
      this.#log(error)
      return []
    }
  }

  #publish(path: string, found: readonly Diagnostic[], { evenIfSame = false } = {}): void {
    const document = this.#openFiles.get(path)
    const hasMark = startsWithMark(document)
    const diagnostics = found.map((each) => toEditorDiagnostic(each, hasMark))
    const json = JSON.stringify(diagnostics)
    const shown = this.#shown.get(path)
    if (json === shown?.json && !evenIfSame) return
    // Once an untitled text is closed, its path no longer tells its URI.
    const uri = document?.uri ?? shown?.uri ?? this.#openFiles.uriOf(path)
    if (diagnostics.length) this.#shown.set(path, { uri, json })
    else this.#shown.delete(path)
    const params = { uri, version: document?.version, diagnostics }
    this.#connection.sendDiagnostics(params).catch(() => this.stop())
  }

  #log(error: unknown): void {
    this.#connection.console.error(error instanceof Error ? `${error.stack}` : String(error))
  }
}
