/** Passwords on a command line, where only the program's name says what `-p` or `-u` stands for. */

/** Its other arguments, up to the end of the command. A backslash carries it on to the next line. */
const ARGUMENTS = String.raw`(?:\.exe)?(?= )(?:"[^"\n]{0,500}"|'[^'\n]{0,500}'|\\\n|[^\n|;&\x60"']){0,1000}?(?<=\s)`;
/** A whole word or a quoted text, but no variable, placeholder or further option. */
const VALUE = String.raw`(?![$<{[%-]|"\$|["'][<{[])(?:'[^'\n]{1,256}'|"[^"\n]{1,256}"|[^\s"'\x60]{1,256})`;
const USER = String.raw`["']?[^\s:%"']{0,256}`;

/** Programs, and what stands right before a password among their arguments. */
const PLACES: readonly (readonly [string, string])[] = [
  // After a space, the word that follows their -p is a database.
  [String.raw`(?:mysql|mariadb)[\w-]{0,12}|7z[az]?|(?:un)?rar`, String.raw`-p(?!\d+:\d+\b)`],
  ['mongo(?:sh|dump|restore|export|import)?|(?:docker|podman|az|oc|cf|registry) login', '-p +'],
  ['curl|http|https|xh', `(?:-[a-zA-Z]{0,6}[uU] *|(?:--(?:proxy-)?user|--auth|-a)[ =]+)${USER}:(?!//)`],
  ['smbclient|rpcclient', `(?:-U *|--user[ =]+)${USER}%`],
  ['redis-cli|valkey-cli', '(?:-a|--pass) +'],
  ['ldap(?:search|add|modify|delete|whoami)', '-w +'],
  ['sqlcmd|bcp|(?:un)?zip|mosquitto_[ps]ub|ipmitool', '-P *'],
  ['keytool|jarsigner', '-(?:src|dest)?(?:store|key)pass +'],
  ['openssl', 'pass:'],
];

/** The first group is what stays. */
export const COMMAND_SECRETS: readonly RegExp[] = [
  ...PLACES.map(([programs, option]) => String.raw`\b(?:${programs})${ARGUMENTS}${option}`),
  // What follows its own options is the command that it runs, whose -p is a port.
  String.raw`\bsshpass +(?:-v +)?-p *`,
  String.raw`(?<=\s)--(?:[a-z]{1,12}-)?(?:password|passphrase|token|secret|api-key)(?:=| +(?=["']|[^\s.]{0,40}\d))`,
].map((before) => new RegExp(`(${before})${VALUE}`, 'g'));
