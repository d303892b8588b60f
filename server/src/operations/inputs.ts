import * as z from 'zod';

/** Typed text that has to say something. */
export const filledText = z
  .string()
  .trim()
  .refine((text) => text !== '', 'cannot be empty');
