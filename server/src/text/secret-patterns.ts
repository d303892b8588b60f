export interface SecretPattern {
  /** What people call it, without an article. */
  readonly kind: string;
  /** Global, with indices. The secret is the last group that matched, else the whole match. */
  readonly pattern: RegExp;
  /** What an issued token starts with, as a pattern. */
  readonly prefix?: string;
  /** Whether only its surroundings say that it is a secret, so that the value has to look like one. */
  readonly isByContext?: boolean;
}

/** No match is longer than this, which lets a large file be scanned in overlapping pieces. */
export const MAX_SECRET_LENGTH = 20_000;

/** A token starts after punctuation, or after the `\n` or `\t` of text that JSON has escaped. */
const START = String.raw`(?<=^|[^\w-]|\\[nrt])`;

/** The prefix comes before the look-behind, so that the engine can skip ahead to it. */
function startingWith(prefix: string): string {
  return `(?:${prefix})(?<=${START}(?:${prefix}))`;
}

function token(kind: string, prefix: string, rest: RegExp): SecretPattern {
  return {
    kind,
    prefix,
    pattern: new RegExp(`${startingWith(prefix)}(?:${rest.source})(?![A-Za-z0-9])`, 'dg'),
  };
}

/** The formats that issuers publish come first, so that they name the kind where two patterns match. */
export const SECRET_PATTERNS: readonly SecretPattern[] = [
  {
    kind: 'private key',
    // A key whose end was cut off still counts. A header with no key under it does not.
    pattern:
      /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----[^]{0,200}?[A-Za-z0-9+/]{40}(?:(?:(?!-----)[^]){0,16000}-----END [A-Z ]{0,40}-----|[\w+/=]{0,8000}(?:(?:\s{1,16}|\\r\\n|\\n)[\w+/=]{20,80}){0,100})/dg,
  },
  token('AWS access key', 'AKIA|ASIA', /[A-Z2-7]{16}/),
  token('GitHub token', 'gh[pousr]_', /[A-Za-z0-9]{36,255}/),
  token('GitHub token', 'github_pat_', /\w{82}/),
  token('GitLab token', 'glpat-', /[\w-]{20,300}(?:\.\w{2}\.\w{9})?/),
  token('npm token', 'npm_', /[A-Za-z0-9]{36}/),
  token('PyPI token', 'pypi-AgE', /[\w-]{50,1000}/),
  token('Slack token', 'xox[abeoprs]-|xapp-', /\d[A-Za-z0-9-]{20,250}/),
  token('Slack webhook', 'https://hooks\\.slack\\.com/services/', /T\w{1,40}\/B\w{1,40}\/\w{20,40}/),
  token('Anthropic key', 'sk-ant-', /[a-z]{3,8}\d\d-[\w-]{40,200}/),
  token('OpenAI key', 'sk-', /(?:proj|svcacct|admin)-[\w-]{40,250}|[A-Za-z0-9]{48}/),
  token('Google API key', 'AIza', /[\w-]{35}/),
  token('Stripe key', '[sr]k_live_', /[A-Za-z0-9]{20,250}/),
  token('SendGrid key', 'SG\\.', /[\w-]{22}\.[\w-]{43}/),
  token('Shopify token', 'shp(?:at|ca|pa|ss)_', /[A-Za-z0-9]{32,64}/),
  token('Linear key', 'lin_api_', /\w{32,128}/),
  token('Hugging Face token', 'hf_', /[A-Za-z0-9]{34}/),
  token('1Password token', 'ops_ey', /[\w+/=-]{100,2000}/),
  token('JSON Web Token', 'eyJ', /[\w-]{10,2000}\.eyJ[\w-]{4,8000}\.[\w-]{20,2000}/),
  {
    kind: 'password in a URL',
    pattern: /:\/\/[^\s:/@"'<>]{0,256}:([^\s/@"'<>\\]{6,256})@[\w[]/dg,
    isByContext: true,
  },
  {
    kind: 'authorization header',
    pattern:
      /bearer {1,4}([\w.~+/=-]{20,4000})|authorization[\\"']{0,2}: ?[\\"']{0,2}(?:basic|token) ([\w+/=-]{16,4000})/dgi,
    isByContext: true,
  },
  {
    kind: 'password or key',
    pattern:
      /(?:passw(?:or)?d|passphrase|secret|(?:api|access|account|secret|private)[_-]?key|(?<!(?:page|next|continuation|sync|csrf|cancel|idempotency|publickey)[_-]?)token)[\\"'`*]{0,2} {0,8}(?:=>|:=|[:=])\*{0,2} {0,8}(?:\\?["'`]([^\s"'`\\]{8,4000})|([^\s"'`\\,;&]{8,4000}))/dgi,
    isByContext: true,
  },
];

/** One pass over a text, which mostly spares it one for each kind of token. */
export const ANY_PREFIX = new RegExp(
  startingWith(SECRET_PATTERNS.flatMap(({ prefix }) => prefix ?? []).join('|')),
);
