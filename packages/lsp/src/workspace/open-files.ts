import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { hashOf } from '@samm/compiler/disk.ts'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { URI } from 'vscode-uri'

export const isOnDisk = (uri: string): boolean => /^file:/i.test(uri)

/** The files that the editor has open. The compiler knows them by path, and the editor by URI. */
export class OpenFiles {
  /** Where a text that has no file, such as an untitled one, is taken to lie. */
  homeOfUntitled = tmpdir()
  readonly #byPath = new Map<string, TextDocument>()

  get paths(): string[] {
    return [...this.#byPath.keys()]
  }

  get(path: string): TextDocument | undefined {
    return this.#byPath.get(path)
  }

  set(document: TextDocument): void {
    this.#byPath.set(this.pathOf(document.uri), document)
  }

  delete(uri: string): void {
    this.#byPath.delete(this.pathOf(uri))
  }

  pathOf(uri: string): string {
    if (isOnDisk(uri)) return resolve(URI.parse(uri).fsPath)
    // The dot keeps it out of every folder of models.
    return join(this.homeOfUntitled, `.untitled-${hashOf(uri)}.ttl`)
  }

  /** Editors differ in how they escape a URI, so that of an open file is given back as it came. */
  uriOf(path: string): string {
    return this.#byPath.get(path)?.uri ?? URI.file(path).toString()
  }
}
