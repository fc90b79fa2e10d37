import { LIMITS, LONGEST_ARTICLE_CODE, MOST_POSITIONS } from '@punchline/core';
import { UTC_OFFSETS } from '@punchline/ordering';
import { z } from 'zod';
import { idField, localeField, nameField } from '../fields';
import { projectProcedure, router } from '../api/trpc';
import { formatField, linesField } from '../prices/fields';
import { requireTeam } from '../prices/team';
import { labelField } from '../review/fields';
import { createOrders } from './create';
import { cancelOrder, confirmOrder, editOrder, enterDelivery, removeDelivery } from './progress';
import { showOrders } from './records';
import { ordersMissingSince } from './restored';
import { markSent, orderEml, orderFile, resendOrder, sendOrder } from './send';

const code = z.string().max(LONGEST_ARTICLE_CODE);
const pieces = z.int().positive();
const utcOffset = z.int().min(UTC_OFFSETS.least).max(UTC_OFFSETS.most).optional();
const details = z.object({
  address: linesField.min(1),
  wantedOn: z.iso.date(),
  contact: nameField,
  note: linesField,
});
const seen = z.object({ orderId: idField, version: z.int() });

/** Whatever commits the office to a purchase takes an editor of the project who is in the team. */
const buyer = projectProcedure('edit').use(async ({ ctx, next }) => {
  await requireTeam(ctx);
  return next();
});
const buyerStep = buyer.input(seen);
const editorStep = projectProcedure('edit').input(seen);

export const ordersRouter = router({
  list: projectProcedure('read').query(({ ctx, input }) => showOrders(ctx, input.projectId)),
  missingSince: projectProcedure('read').query(({ ctx, input }) =>
    ordersMissingSince(ctx.db, input.projectId),
  ),
  create: buyer
    .input(
      z.object({
        revisionId: idField,
        slabs: z.array(labelField).min(1).max(LIMITS.slabs).optional(),
        lines: z
          .array(z.object({ code, supplierId: idField, toOrder: pieces }))
          .min(1)
          .max(MOST_POSITIONS),
        details,
        locale: localeField.optional(),
        utcOffset,
      }),
    )
    .mutation(({ ctx, input }) => createOrders(ctx, ctx.access.name, input)),
  edit: buyerStep
    .input(z.object({ details: details.extend({ locale: localeField }) }))
    .mutation(({ ctx, input }) => editOrder(ctx, input, input.details)),
  send: buyerStep.mutation(({ ctx, input }) => sendOrder(ctx, input)),
  resend: buyerStep.mutation(({ ctx, input }) => resendOrder(ctx, input)),
  markSent: buyerStep.mutation(({ ctx, input }) => markSent(ctx, input)),
  cancel: buyerStep
    .input(z.object({ reason: linesField }))
    .mutation(({ ctx, input }) => cancelOrder(ctx, input, input.reason)),
  confirm: editorStep
    .input(z.object({ confirmation: linesField }))
    .mutation(({ ctx, input }) => confirmOrder(ctx, input, input.confirmation)),
  deliver: editorStep
    .input(
      z.object({
        utcOffset,
        delivery: z.object({
          deliveredOn: z.iso.date(),
          note: linesField,
          lines: z
            .array(z.object({ code, quantity: pieces }))
            .min(1)
            .max(MOST_POSITIONS),
        }),
      }),
    )
    .mutation(({ ctx, input }) => enterDelivery(ctx, input, input.delivery, input.utcOffset)),
  removeDelivery: editorStep
    .input(z.object({ deliveryId: idField }))
    .mutation(({ ctx, input }) => removeDelivery(ctx, input, input.deliveryId)),
});

export const orderFiles = router({
  order: projectProcedure('read')
    .input(z.object({ orderId: idField, format: formatField }))
    .query(({ ctx, input }) => orderFile(ctx, input, input.format)),
  mail: buyer.input(z.object({ orderId: idField })).query(({ ctx, input }) => orderEml(ctx, input)),
});
