import nodePath from 'node:path';
import type { TextFile } from '../text/text-file';
import { count } from '../text/wording';
import { GIT_STATE } from '../workspace/changed-paths';
import { BatchTimer } from './batch-timer';
import { ChangeNotice } from './change-notice';
import { isCommitMessage, workTreeOf } from './commit-message-root';
import type { Editor } from './editor';
import type { OpenDocument } from './open-document';
import type { Root } from './root';
import type { Place, Roots } from './roots';
import { absolutePathOf } from './uris';

const TYPING_PAUSE_MS = 120;
const DISK_PAUSE_MS = 200;
/** Past this many changed paths, one walk of the repository is cheaper than one for each. */
const MANY_PATHS = 500;

export interface LocatedFile extends Place {
  readonly file: TextFile;
}

/** Keeps every root equal to what the user sees: collects changes, and applies them a burst at a time. */
export class LiveIndex {
  private readonly timer = new BatchTimer(() => this.applyChanges());
  private readonly notice = new ChangeNotice(() => this.editor.notify('versona/changed'));
  private readonly editedUris = new Set<string>();
  private readonly rootsWithBuffers = new WeakSet<Root>();
  private readonly listeners: (() => void)[] = [];
  private mayHaveNewRoots = true;
  private hasNewRoots = false;

  constructor(
    private readonly editor: Editor,
    readonly roots: Roots,
  ) {}

  /** Calls `listener` whenever changes or the answers to lookups have been taken in. */
  onSettled(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** The one way from a URI to its text, as of the last keystroke. Undefined outside a Forge root. */
  locate(uri: string): LocatedFile | undefined {
    this.catchUp();
    const place = this.roots.placesOf(uri).find(({ root }) => root.isForge);
    if (!place) return undefined;
    const { workspace } = place.root;
    const file =
      workspace.file(place.path) ??
      this.editor.documentAt(uri)?.file.withPath(place.path) ??
      workspace.documents.read(place.path)?.file;
    return file && { ...place, file };
  }

  /** Applies what is waiting, so that an answer never rests on old text. Only a flood is left to end first. */
  catchUp(): void {
    const hasDiskChanges = this.roots.all.some(({ diskChanges }) => !diskChanges.isEmpty);
    if (this.mayHaveNewRoots || this.editedUris.size > 0 || hasDiskChanges) this.applyChanges();
  }

  /** Applies all that is waiting, as a command must plan from what is there. */
  settleNow(): void {
    this.applyChanges({ waitsOutFloods: false });
    this.notice.release();
  }

  documentOpened(document: OpenDocument): void {
    const file = absolutePathOf(document.uri);
    const folder = isCommitMessage(document) ? workTreeOf(document) : file && nodePath.dirname(file);
    if (folder === undefined) return;
    this.roots.adoptRootOf(folder);
    this.rootsChanged();
  }

  /** Its text changed, or it was opened or closed. */
  documentChanged(uri: string): void {
    this.editedUris.add(uri);
    this.timer.delay(TYPING_PAUSE_MS);
    this.notice.holdForTyping();
  }

  /** A folder stands for all under it, and the root for everything. */
  diskChanged(root: Root, path: string): void {
    root.diskChanges.add(path);
    this.rootsChanged();
  }

  everyRootChanged(path: string): void {
    for (const root of this.roots.all) this.diskChanged(root, path);
  }

  rootsChanged(): void {
    this.mayHaveNewRoots = true;
    this.timer.delay(DISK_PAUSE_MS);
  }

  /** Nothing on disk says that midnight has passed. */
  followDate(): void {
    for (const root of this.roots.forge) {
      const { today } = root.workspace;
      root.workspace.update([]);
      if (root.workspace.today === today) continue;
      root.hasNews = true;
      this.settleNow();
    }
  }

  /** Fetches in the background what has been asked for, and settles again once it is in. */
  answerLookups(root: Root): void {
    const { lookups } = root.workspace;
    // Even while an earlier load is awaited: a request's own load may come next, and nobody announces that one.
    if (lookups.isWaiting) this.editor.inBackground(lookups.loadWanted().then(() => this.announce()));
  }

  private applyChanges({ waitsOutFloods } = { waitsOutFloods: true }): void {
    this.timer.cancel();
    const flooded = this.roots.forge.filter(({ isLoaded, diskChanges }) => isLoaded && diskChanges.isFlood);
    try {
      if (this.mayHaveNewRoots && this.roots.discover()) this.hasNewRoots = true;
      this.mayHaveNewRoots = false;
      for (const root of this.roots.all) {
        if (waitsOutFloods && flooded.includes(root) && root.diskChanges.isFlooding)
          this.timer.delay(DISK_PAUSE_MS);
        else this.followDisk(root);
      }
      this.followBuffers();
    } catch (error) {
      this.editor.logFailure(error);
    }
    // After a checkout, what git said of the old branch would raise false findings in the files of the new one.
    const outdated = flooded.filter(
      ({ diskChanges, workspace }) => diskChanges.isEmpty && workspace.lookups.isWaiting,
    );
    if (waitsOutFloods && outdated.length > 0) outdated.forEach((root) => this.answerLookups(root));
    else this.announce();
  }

  private followDisk(root: Root): void {
    const paths = root.diskChanges.take();
    if (paths.length === 0 || !root.isLoaded) return;
    root.workspace.update(paths.length > MANY_PATHS ? ['', GIT_STATE] : paths);
    const files = paths.filter((path) => path !== GIT_STATE).length;
    if (files < paths.length) root.hasNews = true;
    if (files > 0) this.editor.log(`Followed ${count(files, 'change')} on disk in ${root.name}.`);
  }

  private followBuffers(): void {
    const edited = [...this.editedUris];
    this.editedUris.clear();
    for (const root of this.roots.all.filter(({ isForge, isLoaded }) => isForge || isLoaded)) {
      const uris = this.rootsWithBuffers.has(root) ? edited : this.editor.documents.keys();
      this.rootsWithBuffers.add(root);
      for (const uri of uris) {
        const path = this.roots.placesOf(uri).find((place) => place.root === root)?.path;
        if (path) root.workspace.setBuffer(path, this.editor.documents.get(uri)?.file);
      }
    }
  }

  private announce(): void {
    for (const listener of this.listeners) {
      try {
        listener();
      } catch (error) {
        this.editor.logFailure(error);
      }
    }
    const { forge } = this.roots;
    if (this.hasNewRoots || forge.some((root) => root.hasNews)) this.notice.send();
    this.hasNewRoots = false;
    for (const root of forge) {
      root.hasNews = false;
      this.answerLookups(root);
    }
  }
}
