import type { ServerResponse } from 'node:http'
import { extname } from 'node:path'
import type { OutputFile } from '@samm/core/emit/emitter.ts'

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.json': 'application/json',
  '.jsonld': 'application/ld+json',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.xml': 'application/xml',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.aasx': 'application/asset-administration-shell-package',
  '.parquet': 'application/vnd.apache.parquet',
}

/** A page gets `script` at its end. */
export function sendFile(response: ServerResponse, file: OutputFile, script: string): void {
  const ending = extname(file.path)
  const content = ending === '.html' ? `${Buffer.from(file.content)}${script}` : file.content
  send(response, 200, ending, content)
}

/** Stands in for the artifact of a faulty model. A page gets `script` at its end. */
export function sendError(
  response: ServerResponse,
  path: string,
  message: string,
  script: string,
): void {
  if (extname(path) !== '.html') return send(response, 500, '.txt', message)
  const head = '<!doctype html><html lang="en"><title>A model has errors</title>'
  const text = message.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  send(response, 500, '.html', `${head}<pre>${text}</pre>${script}`)
}

function send(
  response: ServerResponse,
  status: number,
  ending: string,
  content: OutputFile['content'],
): void {
  const type = MEDIA_TYPES[ending] ?? 'text/plain; charset=utf-8'
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-cache' }).end(content)
}
