import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrap } from '../../server/src/operations/diagram/label';
import { layOut } from '../../server/src/operations/diagram/layout';
import { renderSvg } from '../../server/src/operations/diagram/svg';
import { open } from '../support/fixture';
import { SESSIONS, sessionText } from '../support/records';

const S1 = `${SESSIONS}/qa/s1`;
const DOCS = 'docs/architecture/diagrams';
const nodes = (...ids: string[]) => ids.map((id) => ({ id }));
const FLOW = {
  title: 'Flow',
  nodes: nodes('cart', 'pay'),
  edges: [{ from: 'cart', to: 'pay', label: 'submit' }],
};

test.each([
  [`${S1}/diagrams`, `${S1}/outputs/artifact-manifest.json`],
  [DOCS, `${DOCS}/artifact-manifest.json`],
])('a diagram in %s is registered in %s, and again when it changes', async (folder, manifest) => {
  const [file, svg] = [`${folder}/flow.diagram.json`, `${folder}/flow.svg`];
  const { run, host, findings, workspace } = open({
    [`${S1}/SESSION.md`]: sessionText('s1'),
    [file]: JSON.stringify(FLOW),
  });
  const hashOf = (path: string) => createHash('sha256').update(host.text(path)!).digest('hex');
  const expectRegistered = () =>
    expect(JSON.parse(host.text(manifest)!).artifacts).toMatchObject([
      { path: file, artifact_kind: 'diagram_ir', sha256: hashOf(file) },
      { path: svg, artifact_kind: 'diagram_rendered', sha256: hashOf(svg), mime_type: 'image/svg+xml' },
    ]);
  await run('diagram render', { file });
  expectRegistered();
  expect((await run('diagram render', { file })).result.files).toEqual([]);

  await host.apply([
    { kind: 'write', path: file, bytes: Buffer.from(JSON.stringify({ ...FLOW, title: 'New' })) },
  ]);
  workspace.update();
  await run('diagram render', { file });
  expect(host.text(svg)).toContain('>New<');
  expectRegistered();
  expect(await findings()).toEqual([]);
});

test('an SVG from elsewhere is replaced only by force', async () => {
  const file = `${DOCS}/a.diagram.json`;
  const { run, host } = open({ [file]: JSON.stringify(FLOW), [`${DOCS}/a.svg`]: '<svg/>' });
  await expect(run('diagram render', { file })).rejects.toThrow('did not make it');
  await run('diagram render', { file, force: true });
  expect(host.text(`${DOCS}/a.svg`)).toContain('submit');
});

test.each([
  ['{"nodes": [', 'a.diagram.json:1:'],
  ['[]', 'This is not an object. Versona draws IR of the form'],
  [{ lanes: [] }, 'nodes is missing or of another type'],
  [{ nodes: [{ id: 1 }] }, ':4: nodes[0].id is missing or of another type'],
  [{ nodes: nodes('a', 'a') }, 'Two nodes have the id "a"'],
  [{ ...FLOW, edges: [{ from: 'carts', to: 'pay' }] }, 'No node has the id "carts". Did you mean "cart"?'],
  [{ nodes: nodes(...Array.from({ length: 201 }, (_, index) => `n${index}`)) }, 'has 201 nodes'],
])('bad IR %# is refused, and nothing is written', async (ir, message) => {
  const file = `${DOCS}/a.diagram.json`;
  const { run, host } = open({ [file]: typeof ir === 'string' ? ir : JSON.stringify(ir, null, 2) });
  await expect(run('diagram render', { file })).rejects.toThrow(message);
  expect(host.paths).toEqual([file]);
});

test('markup stays text, wherever it stands', () => {
  const id = '"><script>a&b</script>\0\uD800';
  const svg = renderSvg({
    title: id,
    nodes: [{ id, caption: id }],
    edges: [{ from: id, to: id, label: id }],
  });
  const tags = new Set(Array.from(svg.matchAll(/<([a-z]+)/g), ([, name]) => name));
  expect([...tags].sort()).toEqual(['defs', 'g', 'marker', 'path', 'rect', 'svg', 'text', 'title']);
  expect(svg).not.toMatch(/&(?!#\d+;)|[\0\p{Cs}]/u);
});

test('labels break between words, or between characters where there are no spaces', () => {
  expect(wrap('one two three', 10, 50, 4).lines).toEqual(['one two', 'three']);
  expect(wrap('支払いを確認する', 10, 50, 4).lines).toEqual(['支払いを', '確認する']);
  expect(wrap('a'.repeat(9000), 10, 50, 2).lines).toEqual(['aaaaaaaa', 'aaaaaaaa…']);
});

test('any graph, with cycles, loops and parallel edges, is drawn whole and the same each time', () => {
  const ids = ['a', 'b', 'c', '1', 'constructor', '__proto__'];
  const edge = fc.record({
    from: fc.constantFrom(...ids),
    to: fc.constantFrom(...ids),
    label: fc.constantFrom('', 'yes'),
  });
  fc.assert(
    fc.property(
      fc.array(edge, { maxLength: 14, size: 'max' }),
      fc.constantFrom('right', 'down'),
      (edges, direction) => {
        const ir = { nodes: nodes(...ids), edges, direction };
        const { boxes, arrows } = layOut(ir);
        expect(arrows).toHaveLength(edges.filter(({ from, to }) => from !== to).length);
        for (const a of boxes) {
          const overlapping = boxes.filter(
            (b) =>
              Math.abs(a.x - b.x) < (a.width + b.width) / 2 &&
              Math.abs(a.y - b.y) < (a.height + b.height) / 2,
          );
          expect(overlapping).toEqual([a]);
        }
        const svg = renderSvg(ir);
        expect(svg).not.toMatch(/NaN|Infinity/);
        expect(renderSvg(ir)).toBe(svg);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test.each(['right', 'down'] as const)('siblings stand in the order of the file, going %s', (direction) => {
  const edges = ['a', 'b', 'c'].map((to) => ({ from: 'root', to }));
  const { boxes } = layOut({ nodes: nodes('root', 'a', 'b', 'c'), edges, direction });
  const siblings = boxes.slice(1).sort((a, b) => a.x + a.y - b.x - b.y);
  expect(siblings.map(({ node }) => node.id)).toEqual(['a', 'b', 'c']);
});
