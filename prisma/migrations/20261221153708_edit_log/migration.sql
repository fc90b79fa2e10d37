-- Each draft's snapshot becomes the first row of its log, and the rows so far follow it.
ALTER TABLE "DraftUpdate" ADD COLUMN "position" INTEGER,
ADD COLUMN "coAuthorIds" TEXT[],
ADD COLUMN "note" JSONB,
ALTER COLUMN "authorId" DROP NOT NULL;

UPDATE "DraftUpdate" SET "position" = numbered."position"
FROM (SELECT "id", 1 + row_number() OVER (PARTITION BY "projectId" ORDER BY "id") AS "position" FROM "DraftUpdate") AS numbered
WHERE "DraftUpdate"."id" = numbered."id";

INSERT INTO "DraftUpdate" ("projectId", "position", "note", "data", "createdAt")
SELECT "projectId", 1, '{"type": "created"}', "snapshot", "editedAt" FROM "Draft";

DROP INDEX "DraftUpdate_projectId_id_idx";

ALTER TABLE "DraftUpdate" DROP CONSTRAINT "DraftUpdate_pkey",
DROP COLUMN "id",
ADD CONSTRAINT "DraftUpdate_pkey" PRIMARY KEY ("projectId", "position");

ALTER TABLE "Draft" DROP COLUMN "editedAt",
ADD COLUMN "generation" TEXT NOT NULL DEFAULT 'original',
ADD COLUMN "position" INTEGER NOT NULL DEFAULT 1;

ALTER TABLE "Draft" ALTER COLUMN "position" DROP DEFAULT;

-- CreateTable
CREATE TABLE "DraftCheckpoint" (
    "projectId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "snapshot" BYTEA NOT NULL,

    CONSTRAINT "DraftCheckpoint_pkey" PRIMARY KEY ("projectId","position")
);

-- CreateTable
CREATE TABLE "Secret" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "Secret_pkey" PRIMARY KEY ("name")
);

-- AddForeignKey
ALTER TABLE "DraftCheckpoint" ADD CONSTRAINT "DraftCheckpoint_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Draft"("projectId") ON DELETE CASCADE ON UPDATE CASCADE;
