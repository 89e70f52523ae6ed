import { locationOf, type Located } from '@samm/core/migrate/graph.ts'
import { locationIn, type Span } from '@samm/core/parse/lines.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import type { Edit } from '@samm/core/write/edits.ts'
import type { Location, Position, Range, TextEdit } from 'vscode-languageserver'
import { draftOf, type Draft } from './text/draft.ts'
import { startsWithMark, toOffset, toRange } from './text/positions.ts'
import type { ProjectState } from './workspace/live-project.ts'
import type { OpenFiles } from './workspace/open-files.ts'
import type { Member, WorkspaceState } from './workspace/workspace.ts'

/** A file as one request sees it. It translates between offsets and the editor's positions. */
export class View implements Member {
  readonly file: SourceFile
  readonly state: ProjectState
  readonly workspace: WorkspaceState
  readonly openFiles: OpenFiles
  #draft?: Draft

  constructor({ file, state }: Member, workspace: WorkspaceState, openFiles: OpenFiles) {
    this.file = file
    this.state = state
    this.workspace = workspace
    this.openFiles = openFiles
  }

  get draft(): Draft {
    this.#draft ??= draftOf(this.file)
    return this.#draft
  }

  get uri(): string {
    return this.openFiles.uriOf(this.file.path)
  }

  /** Only an open file has one. */
  get version(): number | undefined {
    return this.openFiles.get(this.file.path)?.version
  }

  get hasMark(): boolean {
    return startsWithMark(this.openFiles.get(this.file.path))
  }

  viewOf(member: Member): View {
    return new View(member, this.workspace, this.openFiles)
  }

  offsetOf(position: Position): number {
    return toOffset(this.draft.tree, position, this.hasMark)
  }

  rangeOf(span: Span): Range {
    return toRange(locationIn(this.file.path, this.draft.tree.lineStarts, span), this.hasMark)
  }

  toTextEdit(edit: Edit): TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text }
  }
}

/** Where something of any file lies, for the editor. */
export function locate(located: Located, openFiles: OpenFiles): Location {
  const { path } = located.document
  const hasMark = startsWithMark(openFiles.get(path))
  return { uri: openFiles.uriOf(path), range: toRange(locationOf(located), hasMark) }
}
