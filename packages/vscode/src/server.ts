// The program that the extension starts. It is `sammc lsp --stdio`, with its libraries bundled.
import { serveStandardStreams } from '@samm/lsp/transports.ts'

process.exit(await serveStandardStreams())
