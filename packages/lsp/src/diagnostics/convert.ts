import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic } from 'vscode-languageserver'
import { toRange } from '../text/positions.ts'

export function toEditorDiagnostic(diagnostic: Diagnostic, hasMark: boolean): EditorDiagnostic {
  const { code, message, hint, rule } = diagnostic
  return {
    range: toRange(diagnostic, hasMark),
    severity: isError(diagnostic) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'samm',
    message: hint ? `${message}\n${hint}` : message,
    data: { rule },
  }
}
