import { activity } from './activity';
import { flow } from './flow';
import { hotspots } from './hotspots';
import { pairing } from './pairing';
import { phase } from './phase';
import { sprint } from './sprint';
import { standup } from './standup';
import { time } from './time';

export const REPORTS = { activity, standup, sprint, flow, phase, pairing, hotspots, time };
