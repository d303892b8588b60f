import * as z from 'zod';
import { refusal } from '../../host/errors';

export const MANIFEST_NAME = 'versona-bundle.json';
export const FORMAT = 'versona-bundle';
export const VERSION = 1;

const headSchema = z.looseObject({ format: z.literal(FORMAT), version: z.int().min(1) });

const manifestSchema = headSchema.extend({
  /** Empty for the whole tree. */
  work_items: z.array(z.string()),
  files: z.array(
    z.looseObject({
      path: z.string(),
      size: z.int().min(0),
      sha256: z.string(),
      executable: z.boolean().optional(),
    }),
  ),
});

export type Manifest = z.output<typeof manifestSchema>;

/** The version is judged first, as a newer one may have any shape. */
export function parseManifest(text: string): Manifest {
  const data: unknown = JSON.parse(text);
  const version = headSchema.safeParse(data).data?.version ?? VERSION;
  if (version > VERSION) {
    const message = `This bundle has version ${version}, and this Versona reads up to ${VERSION}. Update Versona.`;
    throw refusal('newer-bundle', message);
  }
  const manifest = manifestSchema.safeParse(data).data;
  if (!manifest) throw new Error(`its ${MANIFEST_NAME} is not a bundle's`);
  return manifest;
}
