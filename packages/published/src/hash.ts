import { createHash } from 'node:crypto'

/** The hash of a file in the lock. It reads CRLF as LF, since git turns one into the other. */
export function hashModelFile(content: Uint8Array): string {
  const text = Buffer.from(content)
    .toString('latin1')
    .replace(/(?<!\r)\r+\n/g, '\n')
  return `sha256:${createHash('sha256').update(text, 'latin1').digest('hex')}`
}
