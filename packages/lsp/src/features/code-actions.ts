import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Edit } from '@samm/core/write/edits.ts'
import { Fixer } from '@samm/core/write/fixes/fixer.ts'
import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import { toEditorDiagnostic } from '../diagnostics/convert.ts'
import { listReachable } from '../elements/listing.ts'
import type { View } from '../view.ts'
import { isForeign } from '../workspace/foreign.ts'
import { offerSilencing } from './silencing.ts'

const FIX_ALL = `${CodeActionKind.SourceFixAll}.samm`
const MIGRATE = `${CodeActionKind.Source}.migrate.samm`

export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL, MIGRATE]

const toWorkspaceEdit = (view: View, edits: readonly Edit[]): WorkspaceEdit => ({
  changes: { [view.uri]: edits.map((edit) => view.toTextEdit(edit)) },
})

function createFixer(view: View): Fixer {
  const defined = (): string[] => listReachable(view).flatMap(({ summary }) => summary.defines)
  return new Fixer(view.file.path, view.file.text, { defined })
}

function listQuickFixes(view: View, fixer: Fixer, fault: Diagnostic): CodeAction[] {
  const fixes = [...fixer.fixesFor(fault), ...offerSilencing(view.draft, fault)]
  return fixes.map(({ title, edits, isSafe }) => ({
    title,
    kind: CodeActionKind.QuickFix,
    isPreferred: isSafe,
    diagnostics: [toEditorDiagnostic(fault, view.hasMark)],
    edit: toWorkspaceEdit(view, edits),
  }))
}

function listFixAll(view: View, fixer: Fixer, faults: readonly Diagnostic[]): CodeAction[] {
  const { edits } = fixer.safeFixes(faults)
  if (!edits.length) return []
  return [{ title: 'Apply all safe fixes', kind: FIX_ALL, edit: toWorkspaceEdit(view, edits) }]
}

const listMigration = (view: View, fixer: Fixer): CodeAction[] =>
  fixer
    .migration()
    .map(({ title, edits }) => ({ title, kind: MIGRATE, edit: toWorkspaceEdit(view, edits) }))

/** `diagnostics` are those of the file's present text. */
export function listCodeActions(
  view: View,
  { range, context }: CodeActionParams,
  diagnostics: readonly Diagnostic[],
): CodeAction[] {
  if (isForeign(view)) return []
  const faults = diagnostics.filter(({ path }) => path === view.file.path)
  // Some editors ask for just the cursor's place, and a fix is wanted from anywhere in its line.
  const atRange = faults.filter(
    ({ line = 1, endLine = line }) => line - 1 <= range.end.line && range.start.line <= endLine - 1,
  )
  const isWanted = (kind: string): boolean =>
    context?.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true
  const fixer = createFixer(view)
  const quickFixes = isWanted(CodeActionKind.QuickFix) ? atRange : []
  return [
    ...quickFixes.flatMap((fault) => listQuickFixes(view, fixer, fault)),
    ...(isWanted(FIX_ALL) ? listFixAll(view, fixer, faults) : []),
    ...(isWanted(MIGRATE) ? listMigration(view, fixer) : []),
  ]
}
