import { test } from 'vitest';
import { check } from '../support/fixture';

test('a sound session raises nothing', () =>
  check(`
    //- forge-logs/versona/qa/20260411/SESSION.md
    ---
    session_id: 20260411
    started_at: 2026-04-11 09:30Z
    ended_at:
    discipline: null
    work_item_refs:
    our_own_key: 1
    ---
  `));

test('faults in front matter are underlined on their values', () =>
  check(`
    //- forge-logs/versona/qa/s1/SESSION.md
    ---
    session_id: s1
    started_at: 2026-02-30T09:30:00Z
    //          ^^^^^^^^^^^^^^^^^^^^ invalid-value: must be a real date
    ended_at: 2026-04-11T09:30
    //        ^^^^^^^^^^^^^^^^ missing-time-zone: 2026-04-11T09:30:00Z
    work_item_refs: []
    work_item_kind: "sparc"
    //               ^^^^^ invalid-value: Did you mean spark?
    ---
  `));

test('a JSON syntax error is shown once, and causes no other finding', () =>
  check(`
    //- forge-logs/versona/qa/s1/outputs/handoff.json
    {
      "summary": "Fine"
      "artifact_paths": []
    //^^^^^^^^^^^^^^^^ syntax-error: a comma is missing
    }
  `));

test('a missing field is shown on the start of its object', () =>
  check(`
    //- forge-logs/versona/qa/s1/outputs/handoff.json
    {
    // ! missing-field: created_at is missing. Add it: when the handoff was written.
      "summary": "Fine",
      "artifact_paths": []
    }
  `));

test('front matter in JavaScript is never run', () =>
  check(`
    //- forge-logs/versona/qa/s1/SESSION.md
    ---js
    //<^^ syntax-error: must be YAML
    process.exit(9)
    ---
  `));
