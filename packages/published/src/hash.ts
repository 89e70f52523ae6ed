import { createHash } from 'node:crypto'

/** The hash of a file in the lock. It leaves out carriage returns, which git adds and removes. */
export function hashModelFile(content: Uint8Array): string {
  const text = Buffer.from(content).toString('latin1').replaceAll('\r', '')
  return `sha256:${createHash('sha256').update(text, 'latin1').digest('hex')}`
}
