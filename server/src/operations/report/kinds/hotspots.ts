import { isLinked } from '../../../tracking/activity';
import { figure, section } from '../document';
import { COMMITS_COLUMN, hashesOf, totalsOf, totalsSection } from '../parts';
import { defineReport } from '../report-kind';

export const hotspots = defineReport({
  title: 'Hotspots',
  description: 'The files that change most often',
  async compute({ stream, filesTouched }) {
    const byHash = new Map(stream.commits.map((commit) => [commit.hash, commit]));
    const files = (await filesTouched()).map(({ path, commits: hashes }) => {
      const commits = hashes.flatMap((hash) => byHash.get(hash) ?? []);
      return {
        path,
        commits: hashes.length,
        hashes,
        contributors: [...new Set(commits.map(({ contributor }) => contributor))].sort(),
        work_units: [...new Set(commits.flatMap(({ refs }) => refs))].sort(),
        unclassified_hashes: hashesOf(commits.filter((commit) => !isLinked(commit))),
        last: commits[0]?.day,
      };
    });
    return { ...totalsOf(stream), hotspots: files };
  },
  sections: (data) => [
    totalsSection(data),
    section(
      'Files',
      data.hotspots,
      {
        ...COMMITS_COLUMN,
        Unclassified: ({ unclassified_hashes: hashes }) => figure(hashes),
        Authors: ({ contributors }) => contributors.length,
        'Work units': ({ work_units: units }) => units.length,
        Last: ({ last }) => last,
        File: ({ path }) => path,
      },
      {
        caption: 'Most often changed first. A renamed file counts under each name.',
        whenEmpty: 'No file was changed.',
      },
    ),
  ],
});
