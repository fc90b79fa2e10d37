import { MOST_PRICES_IMPORTED, priceTermsSchema } from '@punchline/ordering';
import { z } from 'zod';
import { emailField, idField, localeField, nameField } from '../fields';
import { accountProcedure, adminProcedure, router } from '../api/trpc';
import { formatField, linesField } from './fields';
import { priceFile } from './price-file';
import {
  importPrices,
  listSuppliers,
  removePrice,
  removeSupplier,
  savePrice,
  saveSupplier,
} from './price-list';
import { isInTeam, listCandidates, requireTeam, setInTeam } from './team';

const teamProcedure = accountProcedure.use(async ({ ctx, next }) => {
  await requireTeam(ctx);
  return next();
});

export const pricesRouter = router({
  inTeam: accountProcedure.query(({ ctx }) => isInTeam(ctx)),
  candidates: adminProcedure.query(({ ctx }) => listCandidates(ctx.db)),
  setInTeam: adminProcedure
    .input(z.object({ userId: idField, inTeam: z.boolean() }))
    .mutation(({ ctx, input }) => setInTeam(ctx.db, input.userId, input.inTeam)),

  list: teamProcedure.query(({ ctx }) => listSuppliers(ctx.db)),
  saveSupplier: teamProcedure
    .input(
      z.object({
        id: idField.optional(),
        name: nameField,
        email: emailField.nullable(),
        address: linesField,
        locale: localeField,
      }),
    )
    .mutation(({ ctx, input }) => saveSupplier(ctx.db, input)),
  removeSupplier: teamProcedure
    .input(z.object({ id: idField }))
    .mutation(({ ctx, input }) => removeSupplier(ctx.db, input.id)),
  save: teamProcedure
    .input(z.object({ id: idField.optional(), supplierId: idField, terms: priceTermsSchema }))
    .mutation(({ ctx, input }) => savePrice(ctx.db, input)),
  remove: teamProcedure
    .input(z.object({ id: idField }))
    .mutation(({ ctx, input }) => removePrice(ctx.db, input.id)),
  import: teamProcedure
    .input(
      z.object({
        rows: z.array(priceTermsSchema.safeExtend({ supplier: nameField })).max(MOST_PRICES_IMPORTED),
      }),
    )
    .mutation(({ ctx, input }) => importPrices(ctx.db, input.rows, ctx.user.locale)),
});

export const priceFiles = router({
  list: teamProcedure
    .input(z.object({ format: formatField.exclude(['pdf']) }))
    .query(({ ctx, input }) => priceFile(ctx.db, input.format)),
});
