// The program that the extension starts. It is the server of `sammc lsp`, with its libraries bundled.
import { serveStandardInput } from '@samm/lsp/transports.ts'

process.exit(await serveStandardInput())
