/** Offers the bundled MCP server to the editor's own agent. Neither API is in the types of the oldest editor supported. */

export const MCP_PROVIDER_ID = 'versona';

export interface Launch {
  readonly name: string;
  readonly command: string;
  readonly args: string[];
  readonly env: Record<string, string>;
}

interface Disposable {
  dispose(): unknown;
}

interface Provider {
  onDidChangeMcpServerDefinitions(listener: () => void): Disposable;
  provideMcpServerDefinitions(): object[];
}

/** The parts of the `vscode` module that this uses, where they exist. */
export interface McpEditor {
  readonly cursor?: {
    readonly mcp?: {
      registerServer?(config: { name: string; server: Omit<Launch, 'name'> }): unknown;
      unregisterServer?(name: string): unknown;
    };
  };
  readonly lm?: object & { registerMcpServerDefinitionProvider?(id: string, provider: Provider): Disposable };
  readonly McpStdioServerDefinition?: new (
    label: string,
    command: string,
    args: string[],
    env: Record<string, string>,
  ) => object;
}

export interface Registration extends Disposable {
  /** Replaces the servers on offer. */
  offer(launches: readonly Launch[]): void;
}

export interface Situation {
  readonly cliPath: string;
  readonly isTrusted: boolean;
  readonly allowsRun: boolean;
  readonly roots: readonly { readonly path: string; readonly isForge: boolean }[];
}

/** One server for each Forge root, run by the editor's own Node. */
export function launchesFor({ cliPath, isTrusted, allowsRun, roots }: Situation): Launch[] {
  return roots
    .filter(({ isForge }) => isTrusted && isForge)
    .map(({ path }, index) => ({
      name: index === 0 ? 'versona' : `versona-${index + 1}`,
      command: process.execPath,
      args: [cliPath, '-C', path, 'mcp', ...(allowsRun ? ['--allow-run'] : [])],
      env: { ELECTRON_RUN_AS_NODE: '1' },
    }));
}

/** Undefined in an editor that has neither API. Cursor's goes first, as it may carry VS Code's without honouring it. */
export function registerMcp(editor: McpEditor): Registration | undefined {
  return inCursor(editor) ?? inVsCode(editor);
}

function inCursor({ cursor }: McpEditor): Registration | undefined {
  const mcp = cursor?.mcp;
  if (!mcp?.registerServer) return undefined;
  let offered: readonly Launch[] = [];
  const offer = (launches: readonly Launch[]): void => {
    for (const { name } of missingFrom(launches, offered)) mcp.unregisterServer?.(name);
    for (const { name, ...server } of missingFrom(offered, launches)) mcp.registerServer?.({ name, server });
    offered = launches;
  };
  return { offer, dispose: () => offer([]) };
}

function inVsCode(editor: McpEditor): Registration | undefined {
  const { lm, McpStdioServerDefinition: Definition } = editor;
  if (!Definition || !lm?.registerMcpServerDefinitionProvider) return undefined;
  let offered: readonly Launch[] = [];
  const listeners = new Set<() => void>();
  const provider = lm.registerMcpServerDefinitionProvider(MCP_PROVIDER_ID, {
    onDidChangeMcpServerDefinitions(listener) {
      listeners.add(listener);
      return { dispose: () => listeners.delete(listener) };
    },
    provideMcpServerDefinitions: () =>
      offered.map(({ name, command, args, env }) => new Definition(name, command, args, env)),
  });
  return {
    offer(launches) {
      if (JSON.stringify(launches) === JSON.stringify(offered)) return;
      offered = launches;
      for (const listener of listeners) listener();
    },
    dispose: () => provider.dispose(),
  };
}

function missingFrom(known: readonly Launch[], launches: readonly Launch[]): Launch[] {
  return launches.filter(
    (launch) => !known.some((other) => JSON.stringify(other) === JSON.stringify(launch)),
  );
}
