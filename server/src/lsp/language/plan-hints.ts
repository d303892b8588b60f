/** Front matter without a contract: its usual keys are offered and explained, and never judged. */
import * as z from 'zod';
import { archivedCharge, charge } from '../../artifacts/plan/charge';
import { spec } from '../../artifacts/plan/spec';
import { WORK_STATUSES } from '../../artifacts/plan/work-entry';
import { day, workId } from '../../artifacts/schema/roles';

const related = (description: string): z.ZodType => z.array(workId).describe(description);

const specHints = z
  .object({
    id: z.string().describe('The work item that this file describes.'),
    title: z.string().describe("The item's name. Without it, the first heading is used."),
    type: z.string().describe('Its level, such as story, or its type of work, such as bugfix.'),
    status: z.enum(WORK_STATUSES).describe("How far the item has come. The Charge's status overrides it."),
    parent: workId.describe('The item that it is part of, where its id does not say.'),
    depends_on: related('The items that have to be done first.'),
    dependencies: related('The same as depends_on.'),
    phase: z.string().describe('The phase of the work, such as build.'),
    estimate: z.string().describe('How large the item is.'),
    acceptance_criteria: z.array(z.string()).describe('What has to hold for the item to be done.'),
    related_requirements: related('The requirements that it bears on.'),
    related_ingots: related('The Ingots that it bears on.'),
    related_forge_sparks: related('The Sparks that it bears on.'),
  })
  .partial();

const chargeHints = z
  .object({
    date: day.describe('The day that the Charge is for.'),
    iteration: z.string().describe('The iteration that the day lies in, such as F1.'),
    hat: z.string().describe('The role in which the day is worked.'),
  })
  .partial();

/** By the name of the class. */
export const PLAN_HINTS: ReadonlyMap<string, z.ZodType> = new Map<string, z.ZodType>([
  [spec.name, specHints],
  [charge.name, chargeHints],
  [archivedCharge.name, chargeHints],
]);
