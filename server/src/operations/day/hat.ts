import * as z from 'zod';

export const hat = z.enum(['product', 'engineering', 'challenge', 'governance']);
