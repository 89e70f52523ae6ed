import { basename } from 'node:path'
import type { Preview as PreviewResult } from '@samm/lsp/features/preview.ts'
import {
  ColorThemeKind,
  Disposable,
  ViewColumn,
  window,
  workspace,
  type TextEditor,
  type Uri,
  type WebviewPanel,
} from 'vscode'
import type { LanguageClient } from 'vscode-languageclient/node'
import { framePage, renderNotice } from './preview-page.ts'

export const LANGUAGE = 'turtle'

/** Milliseconds without typing, after which the page is drawn again. */
const PAUSE = 300

const DARK_THEMES = [ColorThemeKind.Dark, ColorThemeKind.HighContrast]

/** One panel with the documentation page of the model that was last in the editor. */
export class Preview implements Disposable {
  readonly #client: LanguageClient
  #panel?: WebviewPanel
  #uri?: Uri
  /** The last page of this model. It stays in view while the model has an error. */
  #page?: string
  #timer?: NodeJS.Timeout
  #latestRequest = 0

  constructor(client: LanguageClient) {
    this.#client = client
  }

  open(): void {
    this.#panel ??= this.#createPanel()
    this.#panel.reveal(this.#panel.viewColumn ?? ViewColumn.Beside, true)
    this.#follow(window.activeTextEditor)
  }

  refreshSoon(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => void this.#refresh(), PAUSE)
  }

  dispose(): void {
    clearTimeout(this.#timer)
    this.#panel?.dispose()
  }

  #createPanel(): WebviewPanel {
    const panel = window.createWebviewPanel(
      'samm.preview',
      'Preview',
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, localResourceRoots: [] },
    )
    const refresh = (): void => this.refreshSoon()
    // The page also shows elements of other files, open or not.
    const files = workspace.createFileSystemWatcher('**/{*.ttl,samm.config.*}')
    const listeners = Disposable.from(
      files,
      files.onDidChange(refresh),
      files.onDidCreate(refresh),
      files.onDidDelete(refresh),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (document.languageId === LANGUAGE) refresh()
      }),
      window.onDidChangeActiveTextEditor((editor) => this.#follow(editor)),
      window.onDidChangeActiveColorTheme(refresh),
      panel.onDidChangeViewState(refresh),
    )
    panel.onDidDispose(() => {
      listeners.dispose()
      this.#panel = undefined
    })
    return panel
  }

  #follow(editor: TextEditor | undefined): void {
    if (!this.#panel || editor?.document.languageId !== LANGUAGE) return
    const { uri } = editor.document
    if (uri.toString() !== this.#uri?.toString()) this.#page = undefined
    this.#uri = uri
    this.#panel.title = `Preview ${basename(uri.path)}`
    void this.#refresh()
  }

  async #refresh(): Promise<void> {
    const request = ++this.#latestRequest
    if (!this.#uri || !this.#panel?.visible) return
    const result = await this.#request(this.#uri)
    if (request !== this.#latestRequest || !this.#panel) return

    if ('html' in result) this.#page = result.html
    const theme = DARK_THEMES.includes(window.activeColorTheme.kind) ? 'dark' : 'light'
    const reason = 'reason' in result ? result.reason : undefined
    // VS Code keeps the place to which the user has scrolled, and ignores a page that is the same.
    this.#panel.webview.html = this.#page
      ? framePage(this.#page, { theme, isOutdated: reason !== undefined })
      : renderNotice(reason ?? '')
  }

  async #request(uri: Uri): Promise<PreviewResult> {
    try {
      return await this.#client.sendRequest('samm/preview', { uri: uri.toString() })
    } catch (error) {
      return { reason: `The language server gave no page. ${(error as Error).message}` }
    }
  }
}
