package org.flowtime.server.store;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;

/**
 * The room in and after an H2 file. H2 appends each commit as a chunk, even one that deletes, and reuses a chunk's place once
 * none of its pages is live. So new data is refused while there is still room to delete and to recover.
 */
final class H2Space {
    /** The bytes that new data never gets. */
    private static final long RESERVED = 4 << 20;

    /** With less room than this, the dead chunks of a few busy seconds could fill it. */
    private static final long SCARCE = 64 << 20;

    private static final int BLOCK_BYTES = 4096;

    /** An ordinary commit may not fit into a smaller gap. */
    private static final long SMALLEST_USEFUL_GAP = 128 << 10;

    private static final int TARGET_FILL_PERCENT = 50;
    private static final int BYTES_MOVED_AT_ONCE = 4 << 20;
    private static final int BYTES_MOVED_WHEN_SCARCE = 512 << 10;
    private static final int MOST_ROUNDS_OF_RECLAIMING = 8;

    private final DiskReserve reserve;

    /** The version of the store at which reclaiming last failed to make room, so that it is not tried again for nothing. */
    private long fullAtVersion = -1;

    private long reclaimedAtVersion = -1;

    /** Frees the ballast, since the disk may have filled up while the service was stopped. */
    H2Space(DiskReserve reserve) {
        this.reserve = reserve;
        reserve.release();
    }

    /** After a failed write, so that the file can be opened again. */
    void releaseBallast() {
        reserve.release();
    }

    /** Throws a {@link DiskFullException} unless a transaction may add about this many bytes. */
    synchronized void require(MVStore store, long bytes) {
        reserve.adjust();
        for (int round = 0; !fits(store, bytes); round++) {
            if (round == MOST_ROUNDS_OF_RECLAIMING || store.getCurrentVersion() == fullAtVersion) {
                fullAtVersion = store.getCurrentVersion();
                throw new DiskFullException();
            }
            reclaim(store);
        }
    }

    /** Rows that reach the file before their commit are written a second time with it. */
    private boolean fits(MVStore store, long bytes) {
        long needed = RESERVED + 2 * bytes;
        long atEnd = reserve.room();
        if (atEnd >= needed) {
            return true;
        }
        LongSummaryStatistics gaps = gaps(store);
        // The layout does not list the newest chunk yet, which may lie in a gap. The fill rate counts it.
        long unused = store.getFileStore().size() * (100 - store.getFillRate()) / 100;
        return atEnd + Math.min(gaps.getSum(), unused) >= needed && Math.max(atEnd / 2, gaps.getMax()) >= bytes;
    }

    /** The lengths of the free stretches within the file. It shrinks only when its last chunk dies. */
    private static LongSummaryStatistics gaps(MVStore store) {
        LongSummaryStatistics gaps = new LongSummaryStatistics();
        store.executeFilestoreOperation(() -> {
            List<Chunk<?>> chunks = store.getLayoutMap().entrySet().stream()
                    .filter(entry -> entry.getKey().startsWith(DataUtils.LAYOUT_CHUNK))
                    .<Chunk<?>>map(entry -> store.getFileStore().createChunk(entry.getValue()))
                    .sorted(Comparator.comparingLong(chunk -> chunk.block))
                    .toList();
            long end = 0;
            for (Chunk<?> chunk : chunks) {
                long gap = (chunk.block - end) * BLOCK_BYTES;
                gaps.accept(gap < SMALLEST_USEFUL_GAP ? 0 : gap);
                end = chunk.block + chunk.len;
            }
        });
        return gaps;
    }

    /** Before a write that may use the reserved bytes. */
    synchronized void prepareForDeletion(MVStore store) {
        if (reserve.room() < SCARCE) {
            reserve.release();
            reclaim(store);
        }
    }

    /**
     * Moves the live pages out of nearly empty chunks, so that their room can be used again. H2 does this on the thread
     * that WRITE_DELAY=0 switches off.
     */
    synchronized void compact(MVStore store) {
        if (reserve.room() >= SCARCE) {
            reserve.adjust();
            if (store.compact(TARGET_FILL_PERCENT, BYTES_MOVED_AT_ONCE)) {
                store.commit();
            }
        } else if (store.getCurrentVersion() != reclaimedAtVersion) {
            reserve.adjust();
            reclaim(store);
        }
    }

    /** H2 keeps dead chunks for some seconds, in case their successors are not on disk yet. After a sync they all are. */
    private void reclaim(MVStore store) {
        store.executeFilestoreOperation(() -> {
            store.sync();
            int retention = store.getRetentionTime();
            store.setRetentionTime(0);
            try {
                store.getFileStore().dropUnusedChunks();
                store.compact(100, BYTES_MOVED_WHEN_SCARCE);
            } finally {
                store.setRetentionTime(retention);
            }
        });
        store.commit();
        reclaimedAtVersion = store.getCurrentVersion();
    }
}
