/** The text of the commit hook's block. A root is a folder from the top of the repository, with a closing slash. */

const ROOTS_LINE = /^ {2}(?:set -- |root=)(.*)/m;
const QUOTED_ROOT = /'\.\/((?:'\\''|[^'])*)'/g;

export function rootsIn(script: string): string[] {
  const line = ROOTS_LINE.exec(script)?.[1] ?? '';
  return [...line.matchAll(QUOTED_ROOT)].map(([, root = '']) => root.replaceAll("'\\''", "'"));
}

/**
 * Git runs it at the top of the working tree. Only findings, which are status 1, stop a commit. One root does not know
 * another's ids, so it is enough that one accepts the message. It is safe under `set -eu`.
 */
export function hookScript(roots: readonly string[]): string {
  const quoted = [...new Set(roots)].sort().map((root) => `'./${root.replaceAll("'", "'\\''")}'`);
  return `(
  case $1 in /* | ?:*) message=$1 ;; *) message=$PWD/$1 ;; esac
  # The Forge roots. Those that the commit changes judge it, or all if it changes none.
  set -- ${quoted.join(' ')}
  changes() { ! git --literal-pathspecs diff --cached --quiet -- "$1"; }
  changed= report= outcome=0
  for root in "$@"; do
    PATH=$PATH:$PWD/\${root}node_modules/.bin
    if [ $# -gt 1 ] && changes "$root"; then changed=yes; fi
  done
  PATH=$PATH:$PWD/node_modules/.bin
  if ! command -v versona >/dev/null 2>&1; then
    echo "Versona is not installed, so the commit message was not checked." >&2
    exit 0
  fi
  for root in "$@"; do
    [ -d "$root" ] || continue
    [ -z "$changed" ] || changes "$root" || continue
    outcome=0
    report=$(versona -C "$root" check-commit --strict "$message") || outcome=$?
    [ "$outcome" -eq 1 ] || break
  done
  # An editor shows only the first line, so that one gives the reason.
  [ "$outcome" -ne 1 ] || printf '%s\\n' "$report" | sed -n '2s/^ */Commit refused. /p' >&2
  [ -z "$report" ] || printf '%s\\n' "$report" >&2
  [ "$outcome" -le 1 ] || echo "Versona could not check the commit message, and lets it through." >&2
  [ "$outcome" -ne 1 ]
) || exit 1`;
}
