import { expect, test } from 'vitest';
import { check, open } from '../support/fixture';
import { session } from '../support/records';

test('links, images and definitions are underlined at their path or anchor', async () => {
  await check(`
    //- docs/product/a.md
    > See [b](b.md#instal "title") and
    //             ^^^^^^ broken-anchor: Did you mean #install?
    > [![alt](<no pic.png>)](b.md) or [c](c.md#x).
    //         ^^^^^^^^^^ broken-link
    //                                    ^^^^ broken-link: c.md does not exist

    [def]: ../gone.md
    //     ^^^^^^^^^^ broken-link

    [root](docs/product/b.md) [line](b.md#L9)
    //     ^^^^^^^^^^^^^^^^^ broken-link: Write b.md.
    //                                    ^^ broken-anchor: only 1 line
    //- docs/product/b.md
    # Install`);
});

test('anchors are the slugs of rendered text, explicit ones and lines', async () => {
  await check(`
    //- docs/product/a.md
    # A [linked](a.md) \`code\` snake\\_case
    ## Café — *menu*
    ## Again
    ## Again
    <a id="Own"></a>

    [1](#a-linked-code-snake_case) [2](#café--menu) [3](#caf%C3%A9--menu) [4](#again-1) [5](#Own) [6](#top)
    [7](my%20notes.txt#L1) [8](/docs/product/) [9](a.md?plain=1#L2-L3) [10](a.md:3) [11](./a)
    //- docs/product/my notes.txt
    text`);
});

test('examples, placeholders and quoted text raise nothing', async () => {
  await check(`
    //- docs/product/a.md
    ---
    tags: "[a](gone.md)"
    ---
    + [x] done \`[a](gone.md)\` <!-- [a](gone.md) --> \\[a](gone.md)

    ~~~
    [a](gone.md)
    ~~~

    [a](url) [b](YYYY-MM-DD.md) [c](../../blueprints/x.md#y) [d](https://example.com/x.md) [e](../../../x.md)

    [^1]: gone.md
    //- docs/guide.md
    [a](gone.md)
    //- docs/adr/template.md
    [a](gone.md)
    //- forge-logs/versona/qa/s1/transcript.md
    [a](gone.md)
    //- forge-logs/versona/qa/s1/inputs/story.md
    [a](gone.md)`);
});

test('a target outside the index is followed as it changes', async () => {
  const { host, workspace, underlined } = open({
    'forge/README.md': 'x\r\ny [a](../README.md#use)\r\n',
    'README.md': '# Use\n',
  });
  expect(await underlined()).toEqual([]);
  host.set('README.md', '# Usage\n```\n# Use\n```\n');
  workspace.update(['README.md']);
  expect(await underlined()).toEqual(['warning broken-anchor: use']);
  host.delete('README.md');
  workspace.update(['README.md']);
  expect(await underlined()).toEqual(['warning broken-link: ../README.md']);
});

test.each([
  ['decision-use-cents', []],
  ['use-cents', []],
  ['use-floats', ['warning broken-anchor: use-floats']],
])('ember_log_ref with #%s', async (anchor, expected) => {
  const files = {
    'docs/log.md': '## Decision: Use cents\n',
    ...session('qa/s1', { ember_log_ref: `docs/log.md#${anchor}` }),
  };
  expect((await open(files).underlined()).filter((line) => line.startsWith('warning'))).toEqual(expected);
});
