/** A far smaller program for the commands that hooks run, as a commit waits for them. */
import { checkOperations } from '../operations/check';
import { start } from './start';

start(checkOperations);
