-- AlterTable
ALTER TABLE "Project" DROP COLUMN "inheritedAuthorIds";

-- AlterTable
ALTER TABLE "Thread" ALTER COLUMN "anchor" SET DATA TYPE TEXT;
