import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ChangeNotice } from '../../server/src/lsp/change-notice';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

function setUp() {
  const notify = vi.fn();
  const notice = new ChangeNotice(notify);
  const type = (keys: number) => {
    for (let key = 0; key < keys; key++) {
      notice.holdForTyping();
      notice.send();
      vi.advanceTimersByTime(100);
    }
  };
  return { notice, notify, type };
}

test('a change is told at once while nobody types', () => {
  const { notice, notify } = setUp();
  notice.send();
  expect(notify).toHaveBeenCalledTimes(1);
});

test('the keys of one burst are told once, after it', () => {
  const { notify, type } = setUp();
  type(10);
  expect(notify).toHaveBeenCalledTimes(0);
  vi.runAllTimers();
  expect(notify).toHaveBeenCalledTimes(1);
});

test('typing that never pauses is told every two seconds', () => {
  const { notify, type } = setUp();
  type(70);
  expect(notify).toHaveBeenCalledTimes(3);
});

test('typing that changes nothing shown is not told', () => {
  const { notice, notify } = setUp();
  notice.holdForTyping();
  vi.runAllTimers();
  expect(notify).toHaveBeenCalledTimes(0);
});

test('a release tells what was held, and the pause does not repeat it', () => {
  const { notice, notify, type } = setUp();
  type(1);
  notice.release();
  expect(notify).toHaveBeenCalledTimes(1);
  vi.runAllTimers();
  expect(notify).toHaveBeenCalledTimes(1);
});
