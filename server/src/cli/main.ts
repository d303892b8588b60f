import { catalogue } from '../operations';
import { addStopHook } from './hook-command';
import { addLanguageServer, addMcpServer } from './server-commands';
import { start } from './start';

start(catalogue, (program, terminal) => {
  addLanguageServer(program);
  addStopHook(program, terminal);
  addMcpServer(program, catalogue);
});
