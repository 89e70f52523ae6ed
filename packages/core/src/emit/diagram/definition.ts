import { defineEmitter } from '../definition.ts'
import { diagramChecks, type DiagramOptions } from './options.ts'

export const diagramEmitter = defineEmitter({
  name: 'diagram',
  emit: async (aspect, options: DiagramOptions) =>
    (await import('./index.ts')).emitDiagram(aspect, options),
  options: diagramChecks,
  endings: { '.svg': 'Diagram SVG', '.png': 'Diagram PNG', '.dot': 'Diagram DOT' },
  module: { content: 'text', options: { format: 'svg' } },
})
