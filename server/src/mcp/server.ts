import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import {
  CallToolRequestSchema,
  type CallToolResult,
  ListToolsRequestSchema,
} from '@modelcontextprotocol/sdk/types.js';
import { version } from '../../../package.json';
import { explain, usageError, VersonaError } from '../host/errors';
import { SCHEMA_VERSION } from '../operations/execute';
import type { Listing } from '../operations/operation';
import { parseInput } from '../operations/parse-input';
import { nearest } from '../text/nearest';
import { excerpt } from '../text/wording';
import { callTool } from './call';
import { definitionOf, instructionsFor, MORE, moreInput } from './definitions';
import { withNextCalls } from './next-calls';
import { Pages } from './pages';
import { Progress } from './progress';
import { NEEDS_ALLOW_RUN, type Tool, toolName, toolsOf } from './tools';
import { inToolTerms } from './wording';

export interface ServerOptions {
  /** An absolute folder, in or below the root. */
  readonly folder: string;
  readonly allowsRun: boolean;
}

/** Serves on standard input and output until the client hangs up. */
export async function serve(
  catalogue: readonly Listing[],
  { folder, allowsRun }: ServerOptions,
): Promise<void> {
  const tools = await toolsOf(catalogue, allowsRun);
  const pages = new Pages();
  const hangUp = new AbortController();
  process.stdin.once('end', () => hangUp.abort());

  // Handlers of our own, since the SDK's would word a wrong input in zod's terms.
  const { server } = new McpServer(
    { name: 'versona', title: 'Versona', version },
    { capabilities: { tools: {} }, instructions: instructionsFor(allowsRun) },
  );
  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: [...tools.map((tool) => definitionOf(tool, tools)), MORE],
  }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal, sendNotification }) => {
    const { name, arguments: input = {}, _meta: { progressToken } = {} } = params;
    const tool = tools.find((candidate) => candidate.name === name);
    const progress = new Progress((step, message) => {
      if (progressToken === undefined) return;
      const params = { progressToken, progress: step, message };
      sendNotification({ method: 'notifications/progress', params }).catch(() => undefined);
    });
    try {
      if (name === MORE.name)
        return answer({
          schema_version: SCHEMA_VERSION,
          ...pages.next(String(parseInput(moreInput, input).cursor)),
        });
      if (!tool) throw unknownTool(name, tools, allowsRun ? [] : catalogue);
      // A program must not outlive the client. Anything else is short, and is finished.
      const stop = tool.listing.runsCommands ? AbortSignal.any([signal, hangUp.signal]) : signal;
      const result = await callTool(tool, input, { folder, signal: stop, progress });
      return answer(pages.first(withNextCalls(result, tools)));
    } catch (error) {
      return { ...answer(pages.first(failure(error, tool, tools))), isError: true };
    } finally {
      progress.end();
    }
  });
  await server.connect(new StdioServerTransport());
}

/** As text too, which is all that some clients show to the model. */
function answer(structuredContent: Record<string, unknown>): CallToolResult {
  return { content: [{ type: 'text', text: JSON.stringify(structuredContent) }], structuredContent };
}

function failure(error: unknown, tool: Tool | undefined, tools: readonly Tool[]): Record<string, unknown> {
  const { code, message } = explain(error);
  const retry = error instanceof VersonaError ? error.retry?.input : undefined;
  const advice = retry ? ` To go ahead, call it again with ${JSON.stringify(retry)} added.` : '';
  return {
    schema_version: SCHEMA_VERSION,
    error: { code, message: (tool ? inToolTerms(message, tool, tools) : message) + advice, retry },
  };
}

function unknownTool(name: string, tools: readonly Tool[], restricted: readonly Listing[]): VersonaError {
  if (restricted.some((listing) => listing.runsCommands && toolName(listing) === name))
    return usageError(
      'run-not-allowed',
      `${name} runs commands, which this server may not. ${NEEDS_ALLOW_RUN}`,
    );
  const guess = nearest(
    name,
    tools.map((tool) => tool.name),
  );
  const advice = guess ? `Did you mean ${guess}?` : 'List the tools to see which there are.';
  return usageError('unknown-tool', `There is no tool ${excerpt(name)}. ${advice}`);
}
