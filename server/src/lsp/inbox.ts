import { Message, type MessageStrategy } from 'vscode-languageserver';

type Handler = Parameters<MessageStrategy['handleMessage']>[1];

/** Passes on what the client sends, and can keep its requests and notifications waiting, in their order. */
export class Inbox implements MessageStrategy {
  private held: (() => void)[] | undefined;

  handleMessage(message: Message, handle: Handler): ReturnType<Handler> {
    const { held } = this;
    if (!held || Message.isResponse(message)) return handle(message);
    return new Promise<void>((resolve) => held.push(() => resolve(handle(message))));
  }

  async holdDuring(work: Promise<unknown>): Promise<void> {
    const held: (() => void)[] = (this.held = []);
    try {
      await work;
    } finally {
      this.held = undefined;
      for (const release of held) release();
    }
  }
}
