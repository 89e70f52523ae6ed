import { commands, workspace, type ExtensionContext } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'
import { LANGUAGE, Preview } from './preview.ts'

let client: LanguageClient | undefined

function createClient(context: ExtensionContext): LanguageClient {
  const module = context.asAbsolutePath('dist/server.js')
  return new LanguageClient(
    'samm',
    'SAMM',
    { module, transport: TransportKind.stdio },
    {
      documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: LANGUAGE })),
      // It is asked at each start, so a restart tells the server of trust that was granted since.
      initializationOptions: () => ({ trusted: workspace.isTrusted }),
    },
  )
}

export async function activate(context: ExtensionContext): Promise<void> {
  const started = createClient(context)
  client = started
  const preview = new Preview(started)

  async function restart(): Promise<void> {
    // A server that has crashed for good cannot be stopped.
    await (started.isRunning() ? started.restart() : started.start())
    preview.refreshSoon()
  }

  context.subscriptions.push(
    preview,
    commands.registerCommand('samm.openPreview', () => preview.open()),
    commands.registerCommand('samm.restartServer', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
  )
  await started.start()
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop()
}
