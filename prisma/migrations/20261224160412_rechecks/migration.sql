-- CreateTable
CREATE TABLE "Recheck" (
    "revisionId" TEXT NOT NULL,
    "coreVersion" TEXT NOT NULL,
    "lostPasses" INTEGER NOT NULL,
    "checkedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Recheck_pkey" PRIMARY KEY ("revisionId","coreVersion")
);

-- AddForeignKey
ALTER TABLE "Recheck" ADD CONSTRAINT "Recheck_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
