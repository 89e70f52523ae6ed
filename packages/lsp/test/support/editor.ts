import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable, Writable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type ClientCapabilities,
  type Diagnostic,
  type Location,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type TextEdit,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { repository, tempProject, writeFiles } from '../../../../scripts/test-support/project.ts'

const SAMMC = join(repository, 'bin/sammc.js')

/** It only catches a hang. */
export const PATIENCE = { timeout: 60_000, interval: 10 }

export interface EditorOptions {
  /** The workspace folders, from the root. Default: the root. */
  readonly folders?: readonly string[]
  readonly initializationOptions?: object
  readonly capabilities?: ClientCapabilities
}

/** Talks to the real server as an editor does. Files are named by their path from `root`. */
export class Editor {
  readonly root: string
  readonly connection: MessageConnection
  readonly published: PublishDiagnosticsParams[] = []
  /** What the server has logged as an error, which is a bug of ours. */
  readonly errors: string[] = []
  readonly #documents = new Map<string, TextDocument>()

  constructor(root: string, input: Readable, output: Writable) {
    this.root = root
    const [reader, writer] = [new StreamMessageReader(input), new StreamMessageWriter(output)]
    this.connection = createMessageConnection(reader, writer)
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.push(params)
    })
    this.connection.onNotification('window/logMessage', ({ type, message }) => {
      if (type === 1) this.errors.push(message)
    })
    this.connection.listen()
  }

  async initialize({ folders = ['.'], ...options }: EditorOptions = {}) {
    await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      workspaceFolders: folders.map((name) => ({ name, uri: this.uriOf(name) })),
      capabilities: { workspace: { workspaceFolders: true } },
      ...options,
    })
    this.notify('initialized', {})
  }

  uriOf(file: string) {
    return file.startsWith('untitled:') ? file : pathToFileURL(join(this.root, file)).href
  }

  fileOf(uri: string) {
    return decodeURIComponent(uri.replace(`${this.uriOf('.')}/`, ''))
  }

  textOf(file: string) {
    return this.#document(file).getText()
  }

  notify(method: string, params: object) {
    // A test may end, and its server with it, before this is sent.
    this.connection.sendNotification(method, params).catch(() => {})
  }

  open(file: string, text: string) {
    const uri = this.uriOf(file)
    this.#documents.set(file, TextDocument.create(uri, 'turtle', 1, text))
    const textDocument = { uri, languageId: 'turtle', version: 1, text }
    this.notify('textDocument/didOpen', { textDocument })
  }

  close(file: string) {
    this.#documents.delete(file)
    this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(file) } })
  }

  /** Puts `text` in the place of what lies between two offsets. */
  splice(file: string, start: number, end: number, text: string) {
    const document = this.#document(file)
    const range = { start: document.positionAt(start), end: document.positionAt(end) }
    const contentChanges = [{ range, text }]
    TextDocument.update(document, contentChanges, document.version + 1)
    const textDocument = { uri: document.uri, version: document.version }
    this.notify('textDocument/didChange', { textDocument, contentChanges })
  }

  replace(file: string, old: string, text: string) {
    const start = this.#offsetOf(file, old)
    this.splice(file, start, start + old.length, text)
  }

  /** Opens a file, or gives it a new text. */
  show(file: string, text: string) {
    if (this.#documents.has(file)) this.splice(file, 0, this.textOf(file).length, text)
    else this.open(file, text)
  }

  /** The text of an open file, as the edits would leave it. */
  applied(file: string, edits: TextEdit[]) {
    return TextDocument.applyEdits(this.#document(file), edits)
  }

  /** What lies at a range of a file, which need not be open. */
  textAt({ uri, range }: Location) {
    const file = this.fileOf(uri)
    const saved = () => TextDocument.create(uri, '', 0, readFileSync(join(this.root, file), 'utf8'))
    return (this.#documents.get(file) ?? saved()).getText(range)
  }

  /** `cursor` is a piece of the text, with a `|` where the cursor is. */
  positionOf(file: string, cursor: string) {
    const offset = this.#offsetOf(file, cursor.replace('|', '')) + cursor.indexOf('|')
    return this.positionAt(file, offset)
  }

  positionAt(file: string, offset: number) {
    return this.#document(file).positionAt(offset)
  }

  ask<Answer>(method: string, file: string, params: object = {}) {
    const textDocument = { uri: this.uriOf(file) }
    return this.connection.sendRequest<Answer>(`textDocument/${method}`, {
      textDocument,
      ...params,
    })
  }

  askAt<Answer>(method: string, file: string, cursor: string, params: object = {}) {
    return this.ask<Answer>(method, file, { position: this.positionOf(file, cursor), ...params })
  }

  /** Nothing, before the server has spoken of the file's present text. */
  diagnosticsOf(file: string): Diagnostic[] | undefined {
    const latest = this.published.findLast(({ uri }) => this.fileOf(uri) === file)
    const version = this.#documents.get(file)?.version
    return version === undefined || latest?.version === version ? latest?.diagnostics : undefined
  }

  /** Waits until the file shows the diagnostics of just these rules. */
  async expectRules(file: string, rules: readonly string[]) {
    const shown = () => this.diagnosticsOf(file)?.map(({ data }) => data.rule)
    await expect.poll(shown, PATIENCE).toEqual(rules)
  }

  #document(file: string) {
    const document = this.#documents.get(file)
    if (!document) throw new Error(`${file} is not open.`)
    return document
  }

  #offsetOf(file: string, piece: string) {
    const offset = this.textOf(file).indexOf(piece)
    if (offset < 0) throw new Error(`${file} does not hold ${piece}.`)
    return offset
  }
}

export const spawnServer = (root: string, ...flags: string[]) =>
  spawn(process.execPath, [SAMMC, 'lsp', ...flags], { cwd: root })

/** An editor on a new project, with a server that ends with the test. */
export async function startEditor(
  files: Record<string, string | Uint8Array>,
  options?: EditorOptions,
) {
  const root = tempProject(files)
  const server = spawnServer(root, '--stdio')
  const editor = new Editor(root, server.stdout, server.stdin)
  onTestFinished(() => {
    server.kill()
    expect(editor.errors).toEqual([])
  })
  await editor.initialize(options)
  return editor
}

/** One editor for all tests of a file. Each test shows the texts that it needs. */
export function shareEditor(files: Record<string, string>, options?: EditorOptions) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'samm-test-')))
  writeFiles(root, files)
  const server = spawnServer(root)
  const editor = new Editor(root, server.stdout, server.stdin)
  beforeAll(() => editor.initialize(options))
  afterAll(async () => {
    server.kill()
    await once(server, 'exit')
    rmSync(root, { recursive: true })
    expect(editor.errors).toEqual([])
  })
  return editor
}
