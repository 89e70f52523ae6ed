// VS Code in a browser, with our extension, and with nothing that leaves this machine.
import { delimiter, join } from 'node:path'
import { createJiti } from 'jiti'
import { eventually, findFreePort, run, start } from '../check-frameworks/processes.js'
import { repository, writeFiles } from '../check-package/shell.js'

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'git.enabled': false,
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'editor.minimap.enabled': false,
}

/** Builds and installs the .vsix, and starts the server. */
export async function startCodeServer({ bin, work, env }, settings) {
  const vsix = join(work, 'samm.vsix')
  await run(`node packages/vscode/scripts/package.js "${vsix}"`, { cwd: repository })
  writeFiles(work, {
    'code-server/User/settings.json': JSON.stringify({ ...SETTINGS, ...settings }),
  })

  // It needs the Node that came with it.
  const PATH = bin + delimiter + env.PATH
  const options = { cwd: work, env: { ...env, PATH, EXTENSIONS_GALLERY: '{}' } }
  const quiet = '--disable-telemetry --disable-update-check --disable-proxy'
  await run(`"${bin}/code-server" ${quiet} --install-extension "${vsix}"`, options)
  const address = `127.0.0.1:${await findFreePort()}`
  const server = start(`"${bin}/code-server" ${quiet} --auth none --bind-addr ${address}`, options)
  await eventually(() => fetch(`http://${address}/healthz`), { giveUp: () => !server.isRunning() })
  return { origin: `http://${address}`, stop: server.stop }
}

/** The browser resolves no name, so it reaches only the server's address. */
export async function launchOfflineBrowser() {
  const { launchBrowser } = await createJiti(import.meta.url).import('../test-support/browser.ts')
  return launchBrowser(
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  )
}
