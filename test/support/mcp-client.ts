import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js';
import { expect, onTestFinished } from 'vitest';
import { CLI } from './cli';

/** The SDK's own client, connected to the built server. Anything but the protocol on standard output fails the test. */
export async function connect(cwd: string, ...flags: string[]) {
  const client = new Client({ name: 'test', version: '1' });
  const faults: Error[] = [];
  client.onerror = (error) => void (error instanceof SyntaxError && faults.push(error));
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp', ...flags], cwd }),
  );
  // From now on the client checks each answer against its tool's output schema.
  await client.listTools();
  onTestFinished(async () => {
    await client.close();
    expect(faults).toEqual([]);
  });
  const send = async (
    isError: boolean,
    name: string,
    input: Record<string, unknown>,
    options?: RequestOptions,
  ) => {
    const result = await client.callTool({ name, arguments: input }, undefined, options);
    const [{ text }] = result.content as [{ text: string }];
    expect(result.isError ?? false, text).toBe(isError);
    expect(result.structuredContent).toEqual(JSON.parse(text));
    return JSON.parse(text);
  };
  return {
    client,
    call: (name: string, input = {}, options?: RequestOptions) => send(false, name, input, options),
    refusal: async (name: string, input = {}) => (await send(true, name, input)).error,
    tools: async () => Object.fromEntries((await client.listTools()).tools.map((tool) => [tool.name, tool])),
  };
}
