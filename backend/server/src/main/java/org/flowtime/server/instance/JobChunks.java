package org.flowtime.server.instance;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.flowtime.model.Instance;
import org.flowtime.model.InstanceCodec;
import org.flowtime.server.store.Database;
import org.flowtime.server.store.UnreadableDataException;
import org.flowtime.server.web.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** An instance's jobs as a stream over rows of bytes, so that neither side ever holds the whole blob. */
@Component
class JobChunks {
    private static final int CHUNK_BYTES = 128 << 10;

    /** No more than a document takes, which the check at the start of each write allows for. */
    private static final int MOST_BYTES_UNCHECKED = 1024;

    private static final int CHUNKS_DELETED_AT_ONCE = 4;

    private final Database database;

    @FunctionalInterface
    interface Decoder<T> {
        T read(InputStream bytes) throws IOException;
    }

    JobChunks(Database database) {
        this.database = database;
        database.afterDeleting(this::purge);
    }

    /** Within a {@link Database#write}. */
    void insert(String id, Instance instance) {
        try {
            ChunkWriter chunks = new ChunkWriter(id);
            InstanceCodec.write(instance, chunks);
            chunks.storeChunk();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    <T> T read(String id, Decoder<T> decoder) {
        InputStream chunks = new InputStream() {
            private InputStream chunk = InputStream.nullInputStream();
            private int number;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return current().read(bytes, offset, length);
            }

            @Override
            public int read() throws IOException {
                return current().read();
            }

            private InputStream current() throws IOException {
                if (chunk.available() == 0) {
                    chunk = new ByteArrayInputStream(chunk(id, number++));
                }
                return chunk;
            }
        };
        try {
            return decoder.read(chunks);
        } catch (IOException unknownForm) {
            throw new UnreadableDataException(String.valueOf(unknownForm.getMessage()));
        }
    }

    private byte[] chunk(String id, int number) {
        return database.sql("SELECT content FROM instance_chunk WHERE instance_id = ? AND number = ?")
                .params(id, number)
                .query((row, index) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> new ProblemException(
                        HttpStatus.NOT_FOUND, "The instance was deleted while it was being read."));
    }

    /** Within a {@link Database#write}. The chunks themselves go after the commit. */
    void delete(String id) {
        database.sql("INSERT INTO deleted_instance (id) SELECT id FROM instance WHERE id = ?")
                .param(id)
                .update();
    }

    /** H2 copies each deleted row into its undo log, so only small transactions can delete on a nearly full disk. */
    private void purge() {
        while (!database.sql("SELECT id FROM deleted_instance LIMIT 1")
                .query()
                .listOfRows()
                .isEmpty()) {
            database.writeFromReserve(
                    () -> database.sql("SELECT id FROM deleted_instance ORDER BY id LIMIT 1 FOR UPDATE")
                            .query((row, number) -> row.getString(1))
                            .list()
                            .forEach(this::deleteSomeChunks));
        }
    }

    private void deleteSomeChunks(String id) {
        int deleted = database.sql(
                        "DELETE FROM instance_chunk WHERE instance_id = ? AND number < ? + (SELECT MIN(number) FROM instance_chunk WHERE instance_id = ?)")
                .params(id, CHUNKS_DELETED_AT_ONCE, id)
                .update();
        if (deleted < CHUNKS_DELETED_AT_ONCE) {
            database.sql("DELETE FROM deleted_instance WHERE id = ?").param(id).update();
        }
    }

    /** Stores what it has been given whenever that fills a chunk. */
    private final class ChunkWriter extends ByteArrayOutputStream {
        private final String id;
        private int number;
        private long stored;

        ChunkWriter(String id) {
            this.id = id;
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            if (size() >= CHUNK_BYTES) {
                storeChunk();
            }
        }

        void storeChunk() {
            if (size() > 0) {
                stored += size();
                if (stored > MOST_BYTES_UNCHECKED) {
                    database.requireRoom(stored);
                }
                database.sql("INSERT INTO instance_chunk (instance_id, number, content) VALUES (?, ?, ?)")
                        .params(id, number++, toByteArray())
                        .update();
                reset();
            }
        }
    }
}
