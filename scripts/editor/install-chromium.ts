/** A Chromium for a machine that has none. It goes into the cache, so it needs no root and changes no system file. */
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { installOnce, installPackage } from './cache';

export interface Executable {
  executablePath: string;
  env?: NodeJS.ProcessEnv;
}

/** Debian's own build where it can be had. Ubuntu's is only a pointer to a snap. */
export function packagedChromium(): Executable {
  const release = fs.existsSync('/etc/os-release') ? fs.readFileSync('/etc/os-release', 'utf8') : '';
  if (/^ID=debian$/m.test(release)) return fromDebian();
  if (process.platform === 'linux' && process.arch === 'x64') return fromNpm();
  throw new Error('No Chromium found. Install Chrome or Chromium, or set VERSONA_BROWSER to its path.');
}

/** With those of its libraries that the system lacks. */
function fromDebian(): Executable {
  const root = installOnce('chromium-debian', (folder) => {
    const apt = path.join(folder, 'apt');
    for (const name of ['lists', 'archives'])
      fs.mkdirSync(path.join(apt, name, 'partial'), { recursive: true });
    const options = [`Dir::State::lists=${apt}/lists`, `Dir::Cache=${apt}`, 'Debug::NoLocking=true'].flatMap(
      (option) => ['-o', option],
    );
    // This fails if any source does, even one that has nothing to do with Chromium.
    spawnSync('apt-get', [...options, 'update']);
    const download = ['install', '--download-only', '--reinstall', '--no-install-recommends', '--yes'];
    const packages = ['chromium', 'chromium-common', 'fonts-dejavu-core'];
    execFileSync('apt-get', [...options, ...download, ...packages], { stdio: 'pipe' });
    for (const name of fs.readdirSync(path.join(apt, 'archives')).filter((name) => name.endsWith('.deb')))
      execFileSync('dpkg-deb', ['--extract', path.join(apt, 'archives', name), folder]);
    fs.rmSync(apt, { recursive: true });
    writeFontSettings(path.join(folder, 'usr/share/fonts'));
  });
  const libraries = ['usr/lib', 'lib']
    .map((name) => path.join(root, name))
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
    .filter((folder) => folder.includes('-linux-gnu', root.length))
    .flatMap((folder) => [folder, path.join(folder, 'pulseaudio')]);
  return {
    executablePath: path.join(root, 'usr/lib/chromium/chromium'),
    env: environmentWith(libraries, path.join(root, 'usr/share/fonts')),
  };
}

/** A third party's build, which brings its own libraries and fonts. */
function fromNpm(): Executable {
  const root = installOnce('chromium-147', (folder) => {
    installPackage(folder, '@sparticuz/chromium@147');
    // The package unpacks into the temporary folder, and adds its libraries only when it takes itself to be on Lambda.
    const unpack = 'import("@sparticuz/chromium").then((module) => module.default.executablePath())';
    const env = { ...process.env, TMPDIR: folder, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' };
    execFileSync(process.execPath, ['--eval', unpack], { cwd: folder, env });
    fs.rmSync(path.join(folder, 'node_modules'), { recursive: true });
    writeFontSettings(path.join(folder, 'fonts'));
  });
  return {
    executablePath: path.join(root, 'chromium'),
    env: environmentWith([path.join(root, 'al2023/lib')], path.join(root, 'fonts')),
  };
}

/** The settings that come with a build name the folder in which it expects to be installed. */
function writeFontSettings(fonts: string): void {
  const settings = [
    '<dir prefix="relative">.</dir>',
    '<dir>/usr/share/fonts</dir>',
    '<alias><family>monospace</family><prefer><family>DejaVu Sans Mono</family></prefer></alias>',
    '<cachedir prefix="xdg">fontconfig</cachedir>',
  ];
  fs.writeFileSync(path.join(fonts, 'fonts.conf'), `<fontconfig>${settings.join('')}</fontconfig>\n`);
}

function environmentWith(libraries: readonly string[], fonts: string): NodeJS.ProcessEnv {
  return { ...process.env, LD_LIBRARY_PATH: libraries.join(path.delimiter), FONTCONFIG_PATH: fonts };
}
