/** `node --import clock.mjs?now=TIME` starts a program's clock at that time. */
const shift = Date.parse(new URL(import.meta.url).searchParams.get('now')) - Date.now();
const realNow = Date.now;
const now = () => realNow() + shift;

globalThis.Date = new Proxy(Date, {
  construct: (RealDate, args, target) =>
    Reflect.construct(RealDate, args.length > 0 ? args : [now()], target),
  get: (RealDate, key) => (key === 'now' ? now : Reflect.get(RealDate, key)),
});
