-- CreateTable
CREATE TABLE "Underlay" (
    "projectId" TEXT NOT NULL,
    "slab" TEXT NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "Underlay_pkey" PRIMARY KEY ("projectId","slab")
);

-- AddForeignKey
ALTER TABLE "Underlay" ADD CONSTRAINT "Underlay_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;
