import type { Listing } from '../operation';

export const diagramOperations: readonly Listing[] = [
  {
    name: 'diagram render',
    title: 'Render Diagram',
    description: 'Draw diagram IR as SVG, and register both in an artifact manifest.',
    load: async () => (await import('./render')).renderDiagram,
  },
  {
    name: 'diagram trace',
    title: 'Export Trace as Diagram',
    description: "Export a work item's trace as diagram IR and SVG.",
    load: async () => (await import('./export-trace')).exportTrace,
  },
];
