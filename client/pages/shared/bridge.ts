import type { FromPage, Navigation, SavedPage } from '../../src/webview/messages';

declare function acquireVsCodeApi(): {
  postMessage(message: unknown): void;
  setState(state: SavedPage): void;
};

/** The page's end of the line to its panel. A page can make only one. */
export class Bridge<Outgoing, Incoming> {
  private readonly editor = acquireVsCodeApi();

  constructor() {
    this.editor.setState({ root: document.body.dataset.root ?? '' });
  }

  listen(receive: (message: Incoming) => void): void {
    window.addEventListener('message', (event: MessageEvent<Incoming>) => {
      if (event.origin === window.origin) receive(event.data);
    });
  }

  send(message: Outgoing): void {
    this.post({ type: 'own', message });
  }

  navigate(target: Navigation): void {
    this.post(target);
  }

  private post(message: FromPage<Outgoing>): void {
    this.editor.postMessage(message);
  }
}
