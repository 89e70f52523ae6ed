import type { Kind } from '@samm/core/resolve/linker.ts'
import { isSubclass, type ClassName } from '@samm/core/vocabulary/classes.ts'
import { CompletionItemKind, SemanticTokenTypes, SymbolKind } from 'vscode-languageserver'

/** How an editor shows a kind of element. The protocol has only the kinds of programming. */
interface Look {
  readonly symbol: SymbolKind
  readonly completion: CompletionItemKind
  readonly token: SemanticTokenTypes
}

const look = (
  name: keyof typeof SymbolKind & keyof typeof CompletionItemKind,
  token: SemanticTokenTypes,
): Look => ({ symbol: SymbolKind[name], completion: CompletionItemKind[name], token })

const LOOKS: readonly (readonly [readonly ClassName[], Look])[] = [
  [['Aspect'], look('Class', SemanticTokenTypes.class)],
  [['Entity', 'AbstractEntity'], look('Struct', SemanticTokenTypes.struct)],
  [['Property', 'AbstractProperty'], look('Property', SemanticTokenTypes.property)],
  [['Enumeration'], look('Enum', SemanticTokenTypes.enum)],
  [['Characteristic'], look('Interface', SemanticTokenTypes.type)],
  [['Constraint'], look('TypeParameter', SemanticTokenTypes.typeParameter)],
  [['Operation'], look('Function', SemanticTokenTypes.function)],
  [['Event'], look('Event', SemanticTokenTypes.event)],
  [['Namespace'], look('Module', SemanticTokenTypes.namespace)],
]

/** Units, Values and instances. */
const CONSTANT = look('Constant', SemanticTokenTypes.enumMember)
const UNKNOWN = look('Variable', SemanticTokenTypes.variable)

export function isKindOf(kind: Kind | undefined, wanted: readonly Kind[]): boolean {
  if (kind === 'EntityInstance') return wanted.includes(kind)
  return wanted.some((each) => each !== 'EntityInstance' && isSubclass(kind, each))
}

export function lookOf(kind: Kind | undefined): Look {
  if (!kind) return UNKNOWN
  return LOOKS.find(([classes]) => isKindOf(kind, classes))?.[1] ?? CONSTANT
}
