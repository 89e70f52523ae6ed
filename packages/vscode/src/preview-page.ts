// Fits the documentation page into a panel of VS Code.
import { randomUUID } from 'node:crypto'
import { markup } from '@samm/core/emit/outline/markup.ts'

const NONCE = randomUUID()

/** A model may be a stranger's. Its page loads nothing, and runs only our own scripts. */
const POLICY = [
  "default-src 'none'",
  'img-src data:',
  'font-src data:',
  "style-src 'unsafe-inline'",
  `script-src 'nonce-${NONCE}'`,
].join('; ')

const POLICY_TAG = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`

/** It stands before the page's styles, and undoes those that VS Code gives every panel. */
const STYLE = `<style>
body { padding: 0; }
code { padding: 0; background: none; color: inherit; }
.outdated {
  position: fixed; inset: auto 0 0; z-index: 3; padding: .5rem 1.5rem;
  border-top: 1px solid var(--vscode-inputValidation-warningBorder);
  background: var(--vscode-inputValidation-warningBackground); color: var(--vscode-foreground);
}
</style>`

const OUTDATED =
  '<p class="outdated" role="status">The model does not build. This is its last page that did.</p>'

interface Frame {
  readonly theme: 'light' | 'dark'
  readonly isOutdated: boolean
}

export function framePage(page: string, { theme, isOutdated }: Frame): string {
  const framed = page
    .replace('<html', `<html data-theme="${theme}"`)
    .replace('<head>', `<head>${POLICY_TAG}${STYLE}`)
    .replaceAll('<script type="module">', `<script type="module" nonce="${NONCE}">`)
  return isOutdated ? framed.replace(/<\/body>\s*<\/html>\s*$/, `${OUTDATED}$&`) : framed
}

export const renderNotice = (text: string): string =>
  `<!doctype html><head>${POLICY_TAG}</head><body>${markup`<p>${text}</p>`.text}</body>`
