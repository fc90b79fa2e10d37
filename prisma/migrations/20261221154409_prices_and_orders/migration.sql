-- CreateEnum
CREATE TYPE "OrderState" AS ENUM ('draft', 'sent', 'confirmed', 'partlyDelivered', 'delivered', 'cancelled');

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "inTeam" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "positions" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- CreateTable
CREATE TABLE "RevisionBill" (
    "revisionId" TEXT NOT NULL,
    "content" TEXT NOT NULL,

    CONSTRAINT "RevisionBill_pkey" PRIMARY KEY ("revisionId")
);

-- CreateTable
CREATE TABLE "Supplier" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "address" TEXT NOT NULL,
    "locale" TEXT NOT NULL,

    CONSTRAINT "Supplier_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Price" (
    "id" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "item" TEXT NOT NULL,
    "articleNumber" TEXT NOT NULL,
    "packSize" INTEGER NOT NULL,
    "price" DECIMAL(13,4),
    "per" TEXT NOT NULL,
    "currency" TEXT NOT NULL,

    CONSTRAINT "Price_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Order" (
    "id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "projectId" TEXT NOT NULL,
    "revisionId" TEXT NOT NULL,
    "supplierId" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "wantedOn" TEXT NOT NULL,
    "contact" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "creatorName" TEXT NOT NULL,
    "state" "OrderState" NOT NULL DEFAULT 'draft',
    "version" INTEGER NOT NULL DEFAULT 1,
    "sentAt" TIMESTAMPTZ(3),
    "mailId" TEXT,
    "confirmedAt" TIMESTAMPTZ(3),
    "confirmation" TEXT,
    "cancelReason" TEXT,

    CONSTRAINT "Order_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Delivery" (
    "id" TEXT NOT NULL,
    "orderId" TEXT NOT NULL,
    "deliveredOn" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "lines" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "creatorName" TEXT NOT NULL,

    CONSTRAINT "Delivery_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Supplier_name_key" ON "Supplier"("name");

-- CreateIndex
CREATE UNIQUE INDEX "Price_supplierId_item_key" ON "Price"("supplierId", "item");

-- CreateIndex
CREATE UNIQUE INDEX "Order_number_key" ON "Order"("number");

-- CreateIndex
CREATE UNIQUE INDEX "Order_mailId_key" ON "Order"("mailId");

-- CreateIndex
CREATE INDEX "Order_projectId_idx" ON "Order"("projectId");

-- CreateIndex
CREATE INDEX "Delivery_orderId_idx" ON "Delivery"("orderId");

-- AddForeignKey
ALTER TABLE "RevisionBill" ADD CONSTRAINT "RevisionBill_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Price" ADD CONSTRAINT "Price_supplierId_fkey" FOREIGN KEY ("supplierId") REFERENCES "Supplier"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_supplierId_fkey" FOREIGN KEY ("supplierId") REFERENCES "Supplier"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_mailId_fkey" FOREIGN KEY ("mailId") REFERENCES "Mail"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delivery" ADD CONSTRAINT "Delivery_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER frozen BEFORE UPDATE OR DELETE OR TRUNCATE ON "RevisionBill"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER never_removed BEFORE DELETE OR TRUNCATE ON "Order"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- An order's lines never change, and its details only while it is a draft.
CREATE FUNCTION freeze_order() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF (NEW.id, NEW.number, NEW."projectId", NEW."revisionId", NEW."supplierId", NEW.content, NEW."createdAt", NEW."creatorName")
      IS DISTINCT FROM
      (OLD.id, OLD.number, OLD."projectId", OLD."revisionId", OLD."supplierId", OLD.content, OLD."createdAt", OLD."creatorName")
    OR OLD.state <> 'draft' AND (
      NEW.state = 'draft'
      OR (NEW.address, NEW."wantedOn", NEW.contact, NEW.note, NEW.locale, NEW."sentAt", NEW."mailId")
        IS DISTINCT FROM (OLD.address, OLD."wantedOn", OLD.contact, OLD.note, OLD.locale, OLD."sentAt", OLD."mailId"))
    OR OLD.state = 'cancelled' AND NEW.state <> 'cancelled'
  THEN
    RAISE EXCEPTION 'This change of order % is not allowed', OLD.number;
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER frozen BEFORE UPDATE ON "Order" FOR EACH ROW EXECUTE FUNCTION freeze_order();
