package org.flowtime.server.instance;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.flowtime.model.Instance;
import org.flowtime.model.InstanceCodec;
import org.flowtime.server.store.Database;
import org.flowtime.server.web.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** An instance's jobs as a stream over rows of bytes, so that neither side ever holds the whole blob. */
@Component
class JobChunks {
    private static final int CHUNK_BYTES = 128 << 10;

    private final Database database;

    @FunctionalInterface
    interface Decoder<T> {
        T read(InputStream bytes) throws IOException;
    }

    JobChunks(Database database) {
        this.database = database;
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
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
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

    /** Within a {@link Database#write}. */
    void delete(String id) {
        database.sql("DELETE FROM instance_chunk WHERE instance_id = ?")
                .param(id)
                .update();
    }

    /** Stores what it has been given whenever that fills a chunk. */
    private final class ChunkWriter extends ByteArrayOutputStream {
        private final String id;
        private int number;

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
                database.sql("INSERT INTO instance_chunk (instance_id, number, content) VALUES (?, ?, ?)")
                        .params(id, number++, toByteArray())
                        .update();
                reset();
            }
        }
    }
}
