import type * as z from 'zod';
import { findConflicts, isMarker } from '../text/conflict';
import { emptyField, type Field, isRecord } from '../text/field';
import { isJsonLines, type Parsed, parseJson, parseJsonLines } from '../text/json';
import { limits } from '../text/limits';
import { Markdown } from '../text/markdown';
import { Passage } from '../text/passage';
import type { Problem } from '../text/problem';
import type { TextFile } from '../text/text-file';
import { parseYaml } from '../text/yaml';
import type { Settings } from './config/settings';
import { type Fact, FactList, factType, type FactType } from './fact';
import {
  controlReferences,
  parentReferences,
  pathReferences,
  requestReferences,
  sessionReferences,
  workReferences,
} from './references';
import { childOutline, type Outline, outlineOf } from './schema/outline';
import type { Role } from './schema/roles';
import { validate } from './schema/validate';

export const problems = factType<Problem>((problem) => problem.code);

export interface DataOptions {
  /** A folder from which paths resolve when they do not from the root: the session's or the pack's. */
  readonly folder?: string;
}

const REFERENCE_TYPES = {
  work: workReferences,
  session: sessionReferences,
  request: requestReferences,
  control: controlReferences,
} as const;

const FROM_THE_ROOT = [''];

const FOLLOWS_FROM_CONFLICT = ['syntax-error', 'missing-field', 'invalid-value'];

/** What an artifact class reads one file with. Data comes back validated, with its references recorded. */
export class Reader {
  readonly facts = new FactList();
  private readonly hasConflicts: boolean;
  private reported: Map<string, number> | undefined;
  private knownMarkdown: Markdown | undefined;

  constructor(
    readonly file: TextFile,
    readonly settings: Settings,
    private readonly fault?: Problem,
  ) {
    if (fault) this.add(problems, fault);
    this.hasConflicts = this.reportConflicts();
  }

  /** A file that could not be read has that one problem, and none of those that its emptiness would cause. */
  readonly report = (problem: Problem): void => {
    if (this.fault || this.followsFromConflict(problem)) return;
    this.reported ??= new Map();
    const seen = this.reported.get(problem.code) ?? 0;
    this.reported.set(problem.code, seen + 1);
    // One more than is shown, which tells that there are more.
    if (seen <= limits.findings) this.add(problems, problem);
  };

  add<F extends Fact>(type: FactType<F>, fact: NoInfer<F>): void {
    this.facts.add(type, fact);
  }

  get markdown(): Markdown {
    return (this.knownMarkdown ??= new Markdown(this.file, this.report));
  }

  /** The whole file, as JSON or YAML by its name. */
  data(schema: z.ZodType, options: DataOptions = {}): Field {
    const parse = /\.json$/i.test(this.file.path) ? parseJson : parseYaml;
    return this.accept(parse(this.file, this.report), schema, options);
  }

  /** Each line of a JSONL file. */
  records(schema: z.ZodType, options: DataOptions = {}): Field[] {
    const { file } = this;
    return Array.from(parseJsonLines(file, this.report), (line) =>
      this.accept(
        file instanceof Passage ? { ...line, root: file.moving(line.root) } : line,
        schema,
        options,
      ),
    );
  }

  /** A field without a value if the file has no front matter; whether that is a fault is for the class to say. */
  frontMatter(schema: z.ZodType, options: DataOptions = {}): Field {
    const { frontMatter } = this.markdown;
    return frontMatter
      ? this.accept(frontMatter, schema, options)
      : emptyField(this.file, 'yaml', { start: 0, end: 0 });
  }

  private reportConflicts(): boolean {
    const conflicts = findConflicts(this.file);
    const message = 'A merge conflict is left here. Keep the right lines, and remove the markers.';
    for (const { at } of conflicts) this.add(problems, { code: 'conflict-marker', at, message });
    return conflicts.length > 0;
  }

  /** A ledger's lines stand alone, so there a conflict breaks only the lines of its markers. */
  private followsFromConflict({ code, at }: Problem): boolean {
    if (!this.hasConflicts) return false;
    if (!isJsonLines(this.file.path)) return FOLLOWS_FROM_CONFLICT.includes(code);
    return isMarker(this.file.lineText(this.file.position(at.span.start).line));
  }

  private accept({ root, isWhole }: Parsed, schema: z.ZodType, options: DataOptions): Field {
    // What is recovered after a syntax error is partial, so judging it would raise false alarms.
    if (isWhole) validate(root, schema, this.report);
    const bases = options.folder === undefined ? FROM_THE_ROOT : ['', options.folder];
    this.addReferences(root, outlineOf(schema), bases, isWhole ? undefined : true);
    return root;
  }

  private addReferences(
    field: Field,
    outline: Outline | undefined,
    bases: readonly string[],
    isLoose?: boolean,
  ): void {
    if (outline?.type === 'array') {
      for (const item of field.items) this.addReferences(item, outline.item, bases, isLoose);
    } else if (outline?.type === 'object' && isRecord(field.value)) {
      for (const key in field.value) {
        const child = childOutline(outline, key);
        if (child && mayRefer(child)) this.addReferences(field.get(key), child, bases, isLoose);
      }
    }
    const role = outline?.role;
    if (role === undefined || role === 'time' || role === 'day') return;
    if (Array.isArray(field.value))
      for (const item of field.items) this.addReference(item, role, bases, isLoose);
    else this.addReference(field, role, bases, isLoose);
  }

  private addReference(
    at: Field,
    role: Exclude<Role, 'time' | 'day'>,
    bases: readonly string[],
    isLoose?: boolean,
  ): void {
    const target = at.text;
    if (target === undefined) return;
    if (role === 'path') this.add(pathReferences, { target, at, isLoose, bases });
    else if (role === 'session-folder') this.add(parentReferences, { target, at, isLoose, bases });
    else this.add(REFERENCE_TYPES[role], { target, at, isLoose });
  }
}

function mayRefer({ type, role }: Outline): boolean {
  return type === 'array' || type === 'object' || (role !== undefined && role !== 'time' && role !== 'day');
}
