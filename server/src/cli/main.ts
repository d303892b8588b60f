import { catalogue } from '../operations';
import { reportFailure } from './failure';
import { asksForJson, runProgram } from './program';
import { Terminal } from './terminal';

const args = process.argv.slice(2);
const terminal = new Terminal(process.stdout, process.stderr, process.env);

// Setting the status, rather than exiting, lets a slow pipe take all of the output.
void runProgram(args, catalogue, terminal)
  .catch((error: unknown) => reportFailure(error, terminal, asksForJson(args)))
  .then((status) => (process.exitCode = status));
