import type { FromDiagram, ToDiagram } from '../../src/diagram/messages';
import { Bridge } from '../shared/bridge';
import { button, element, fill } from '../shared/dom';
import { Canvas } from './canvas';

const bridge = new Bridge<FromDiagram, ToDiagram>();
const canvas = new Canvas((link) =>
  bridge.navigate(
    'hash' in link
      ? { type: 'openCommit', hash: link.hash }
      : { type: 'openLocation', location: link.location },
  ),
);
const title = element('h1', {}, 'Drawing…');
const problem = element('p', { class: 'problem', role: 'status' });
const notes = element('ul', { class: 'notes', 'aria-label': 'Gaps' });

document.body.append(
  element(
    'header',
    {},
    title,
    button({ class: 'action', 'aria-label': 'Zoom out' }, () => canvas.zoom(1 / 1.25), '−'),
    button({ class: 'action', 'aria-label': 'Zoom in' }, () => canvas.zoom(1.25), '+'),
    button({ class: 'action' }, () => canvas.fit(), 'Fit'),
    button({ class: 'action primary' }, () => bridge.send({ type: 'export' }), 'Export SVG'),
  ),
  problem,
  canvas.element,
  notes,
);

let shown: string | undefined;
bridge.listen((drawn) => {
  // Most changes to a repository leave the picture as it is, and drawing it again would lose a click.
  if (JSON.stringify(drawn) === shown) return;
  shown = JSON.stringify(drawn);
  // Text is broken most of the time while it is typed, so the last good picture stays.
  canvas.element.classList.toggle('outdated', 'problem' in drawn);
  problem.textContent = 'problem' in drawn ? drawn.problem : '';
  if ('problem' in drawn) {
    if (canvas.isEmpty) title.textContent = 'Nothing to draw yet';
    return;
  }
  title.textContent = drawn.title;
  canvas.show(drawn);
  fill(notes, ...(drawn.notes ?? []).map((note) => element('li', {}, note)));
});
bridge.send({ type: 'ready' });
