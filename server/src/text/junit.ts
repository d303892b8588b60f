import { Parser } from 'htmlparser2';

export interface TestCounts {
  readonly total: number;
  readonly failed: number;
  readonly skipped: number;
}

/** Undefined for anything but JUnit XML. Cases are counted, as nested suites repeat their totals. */
export async function countTests(chunks: AsyncIterable<Buffer>): Promise<TestCounts | undefined> {
  const cases = { total: 0, failed: 0, skipped: 0 };
  const seen: { root?: string; stated?: TestCounts; isUndecided?: boolean } = {};
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        seen.root ??= name;
        if (attributes.tests !== undefined) seen.stated ??= statedCounts(attributes);
        const outcome =
          name === 'failure' || name === 'error' ? 'failed' : name === 'skipped' ? name : undefined;
        if (name === 'testcase') cases.total++;
        else if (outcome && seen.isUndecided) cases[outcome]++;
        if (name === 'testcase' || outcome) seen.isUndecided = name === 'testcase';
      },
    },
    { xmlMode: true },
  );
  const isJunit = (): boolean => seen.root === 'testsuite' || seen.root === 'testsuites';
  for await (const chunk of chunks) {
    // Only names and numbers are read, so the encoding does not matter.
    parser.write(chunk.toString('latin1'));
    if (!isJunit()) return undefined;
  }
  return isJunit() ? (cases.total > 0 ? cases : (seen.stated ?? cases)) : undefined;
}

function statedCounts(attributes: Readonly<Record<string, string>>): TestCounts {
  const number = (name: string): number => Number(/^\d{1,9}$/.exec(attributes[name] ?? '')?.[0] ?? 0);
  return {
    total: number('tests'),
    failed: number('failures') + number('errors'),
    skipped: number('skipped'),
  };
}
