package org.flowtime.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A store in memory, laid out like a table of runs with its indexes, on a disk whose size the test makes up. */
class H2SpaceTest {
    private static final String FILE = "memFS:nearly-full";
    private static final long DISK_BYTES = 8 << 20;
    private static final int ROW_BYTES = 3000;

    private final Random random = new Random(1);
    private final MVStore store = new MVStore.Builder()
            .fileName(FILE)
            .pageSplitSize(4096)
            .autoCommitDisabled()
            .open();
    private final MVMap<Integer, byte[]> rows = store.openMap("rows");
    private final List<MVMap<String, Integer>> indexes = List.of(store.openMap("first"), store.openMap("second"));
    private final List<Integer> ids = new ArrayList<>();
    private int nextId;

    private final H2Space space = new H2Space(new DiskReserve(FILE) {
        @Override
        synchronized long room() {
            long room = DISK_BYTES - store.getFileStore().size();
            assertThat(room).as("the bytes left on the disk").isPositive();
            return room;
        }

        @Override
        synchronized long adjust() {
            return room();
        }
    });

    @AfterEach
    void close() {
        store.closeImmediately();
        FileUtils.delete(FILE);
    }

    /** Scattered deletions leave every chunk partly live, which is the worst case for finding room. */
    @Test
    void afterEachDeletionAWriteFitsAndTheFreedRoomComesBack() {
        store.setVersionsToKeep(0);
        int atFirst = storeUntilRefused();
        int deleted = 0;

        for (int round = 0; round < 30; round++) {
            int count = List.of(1, 100, 10).get(round % 3);
            deleteAtRandom(count);
            deleted += count;
            assertThat(storeUntilRefused()).as("writes in round %d", round).isPositive();
        }

        assertThat(deleted).isGreaterThan(atFirst);
        assertThat(rows.size()).isGreaterThan(atFirst / 2);
    }

    private int storeUntilRefused() {
        int before = rows.size();
        try {
            while (rows.size() < DISK_BYTES / ROW_BYTES) {
                space.require(store, ROW_BYTES);
                int id = nextId++;
                rows.put(id, new byte[ROW_BYTES]);
                indexes.forEach(index -> index.put(key(index, id), id));
                store.commit();
                ids.add(id);
            }
        } catch (DiskFullException full) {
            return rows.size() - before;
        }
        throw new AssertionError("More was stored than the disk holds");
    }

    private void deleteAtRandom(int count) {
        space.prepareForDeletion(store);
        for (int done = 0; done < count; done++) {
            Integer id = ids.remove(random.nextInt(ids.size()));
            rows.remove(id);
            indexes.forEach(index -> index.remove(key(index, id)));
        }
        store.commit();
    }

    private static String key(MVMap<?, ?> index, int id) {
        return UUID.nameUUIDFromBytes(new byte[] {(byte) index.getId(), (byte) (id >> 8), (byte) id})
                .toString();
    }
}
