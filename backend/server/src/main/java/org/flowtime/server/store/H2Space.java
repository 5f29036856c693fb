package org.flowtime.server.store;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The room in and after an H2 file. H2 writes each commit as one contiguous chunk, even a commit that deletes, and reuses a
 * chunk's place once none of its pages is live. So new data is refused while there is still room to delete and to recover.
 */
final class H2Space {
    private static final Logger LOG = LoggerFactory.getLogger(H2Space.class);

    /** The bytes that are kept from new data. */
    private static final long RESERVED = 4 << 20;

    /** How many of them must lie in one piece, so that chunks can be rewritten. */
    private static final long RESERVED_IN_ONE_PIECE = 2 << 20;

    /**
     * A small deletion frees a few pages in many chunks, and no chunk at once. So that writes can follow it all the same, this
     * many may borrow from the reserve.
     */
    private static final int BORROWERS_AFTER_DELETION = 8;

    /** In one piece, this is enough for the largest deletion by ids. */
    private static final long NEVER_LENT = 1 << 20;

    /** With less room than this, the dead chunks of a few busy seconds could fill it. */
    private static final long SCARCE = 64 << 20;

    private static final int BLOCK_BYTES = 4096;

    /** An ordinary commit may not fit into a smaller gap. */
    private static final long SMALLEST_USEFUL_GAP = 128 << 10;

    private static final int TARGET_FILL_PERCENT = 50;
    private static final int BYTES_REWRITTEN_AT_ONCE = 4 << 20;
    private static final int FEWEST_BYTES_REWRITTEN = 64 << 10;
    private static final int MOST_ROUNDS_OF_RECLAIMING = 8;
    private static final long NO_VERSION = -1;

    private final DiskReserve reserve;
    private int writesThatMayBorrow;

    /** While new data is refused, the version of the store at which that was found. Until it changes, nothing can be gained. */
    private long fullAtVersion = NO_VERSION;

    private long reclaimedAtVersion = NO_VERSION;
    private int idleTurns;

    /** The free bytes after the file, and in the gaps within it. */
    private record Room(long atEnd, long inGaps, long largestGap) {
        long total() {
            return atEnd + inGaps;
        }

        long largestPiece() {
            return Math.max(atEnd, largestGap);
        }
    }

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
        // Rows that reach the file before their commit are written a second time with it.
        long needed = 2 * bytes;
        boolean borrows = writesThatMayBorrow > 0;
        Predicate<Room> fits = room -> borrows
                ? room.largestPiece() >= NEVER_LENT + needed
                : room.largestPiece() >= RESERVED_IN_ONE_PIECE + needed && room.total() >= RESERVED + needed;
        if (reserve.adjust() < RESERVED + needed && !reclaimUntil(store, fits)) {
            if (fullAtVersion == NO_VERSION) {
                LOG.warn("The disk is full. New data is refused until some is deleted or room is freed.");
            }
            fullAtVersion = store.getCurrentVersion();
            throw new DiskFullException();
        }
        fullAtVersion = NO_VERSION;
        writesThatMayBorrow -= borrows ? 1 : 0;
    }

    boolean isScarce() {
        return reserve.room() < SCARCE;
    }

    /** Before a write that may use the reserved bytes. */
    synchronized void prepareForDeletion(MVStore store) {
        if (isScarce()) {
            writesThatMayBorrow = BORROWERS_AFTER_DELETION;
            reclaimUntil(store, room -> room.largestPiece() >= RESERVED_IN_ONE_PIECE);
            reserve.release();
        }
    }

    /**
     * Moves the live pages out of nearly empty chunks, so that their room can be used again. H2 does this on the thread
     * that WRITE_DELAY=0 switches off.
     */
    synchronized void compact(MVStore store) {
        if (reserve.adjust() >= SCARCE) {
            if (store.compact(TARGET_FILL_PERCENT, BYTES_REWRITTEN_AT_ONCE)) {
                store.commit();
            }
        } else {
            idleTurns = store.getCurrentVersion() == reclaimedAtVersion ? idleTurns : 0;
            if (idleTurns < MOST_ROUNDS_OF_RECLAIMING) {
                reclaim(store, idleTurns++);
            }
        }
    }

    private boolean reclaimUntil(MVStore store, Predicate<Room> isEnough) {
        for (int round = 0; !isEnough.test(room(store)); round++) {
            if (round == MOST_ROUNDS_OF_RECLAIMING || store.getCurrentVersion() == fullAtVersion) {
                return false;
            }
            reclaim(store, round);
        }
        return true;
    }

    /** H2 keeps dead chunks for some seconds, in case their successors are not on disk yet. After a sync they all are. */
    private void reclaim(MVStore store, int round) {
        reserve.adjust();
        store.executeFilestoreOperation(() -> {
            store.sync();
            int retention = store.getRetentionTime();
            store.setRetentionTime(0);
            try {
                store.getFileStore().dropUnusedChunks();
                Room room = room(store);
                // The live pages make a new chunk, which must fit beside the ballast. A small one fits into more gaps.
                long fitting = Math.max(room.atEnd / 4, room.largestGap * 3 / 5);
                store.compact(100, (int) Math.min(FEWEST_BYTES_REWRITTEN << (round / 2), fitting));
            } finally {
                store.setRetentionTime(retention);
            }
        });
        store.commit();
        reclaimedAtVersion = store.getCurrentVersion();
    }

    /** The file shrinks only when its last chunk dies, so most of what a deletion frees lies in gaps. */
    private Room room(MVStore store) {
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
        // The layout does not list the newest chunk yet, which may lie in a gap. The fill rate counts it.
        long unused = store.getFileStore().size() * (100 - store.getFillRate()) / 100;
        return new Room(reserve.room(), Math.min(gaps.getSum(), unused), Math.max(0, Math.min(gaps.getMax(), unused)));
    }
}
