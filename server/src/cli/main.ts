import { catalogue } from '../operations';
import { groupHelp } from './help-groups';
import { addStopHook } from './hook-command';
import { addLanguageServer, addMcpServer } from './server-commands';
import { start } from './start';

start(catalogue, (program, terminal) => {
  addLanguageServer(program, terminal);
  addStopHook(program, terminal);
  addMcpServer(program, terminal, catalogue);
  groupHelp(program);
});
