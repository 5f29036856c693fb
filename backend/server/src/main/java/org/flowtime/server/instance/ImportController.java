package org.flowtime.server.instance;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.flowtime.model.Limits;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.store.Database;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.Trace;
import org.flowtime.trace.Traces;
import org.flowtime.trace.UnreadableTraceException;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@Tag(name = "Instances")
class ImportController {
    /** The shortest row has 4 bytes, and a compressed file can be many times denser. */
    private static final int MEMORY_PER_PLAIN_BYTE = 12;

    private static final int MEMORY_PER_PACKED_BYTE = 400;
    private static final int MEMORY_PER_DENSE_BYTE = 4000;

    /** However small the file, its dictionary can take this much. That of xz -9 takes 65 MB. */
    private static final long MEMORY_TO_UNPACK_XZ = 100L << 20;

    private static final String XZ = "fd377a58";
    private static final int LONGEST_FILE_NAME = 200;

    private final Instances instances;
    private final Database database;
    private final Capacity capacity;
    private final Limits limits;

    ImportController(Instances instances, Database database, Capacity capacity, Limits limits) {
        this.instances = instances;
        this.database = database;
        this.capacity = capacity;
        this.limits = limits;
    }

    @PostMapping(path = "/instances/import", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @Operation(
            summary = "Store the jobs of a file",
            description =
                    "Reads text tables, xlsx, JSON, Parquet and the logs of schedulers, web servers and load tests, compressed or not. A file that could be read in two ways gets a 422 that names the option to add.")
    @ApiResponse(responseCode = "201", description = "The stored instance.")
    @ApiResponse(responseCode = "200", description = "A preview.")
    ResponseEntity<ImportReply> importInstance(
            @RequestPart MultipartFile file,
            @ParameterObject ImportQuery query,
            @Parameter(
                            description =
                                    "The column of recorded waits, or of the starts at which they ended; or none. Unlike wait on other routes, it is no number of seconds, even in a client that calls it waitSeconds.")
                    @RequestParam(required = false)
                    @Nullable
                    String wait)
            throws IOException {
        boolean preview = requireNonNullElse(query.preview(), false);
        String name = query.name() != null ? Inputs.name(query.name()) : nameOf(file);
        Trace trace;
        try {
            trace = read(file, query.options(wait));
        } catch (UnreadableTraceException unreadable) {
            if (!preview || unreadable.choices().isEmpty()) {
                throw unreadable;
            }
            return ResponseEntity.ok(ImportReply.asking(unreadable));
        }
        Draft draft = Draft.of(trace, name);
        ImportReply reply = ImportReply.of(draft.summary(), trace, preview);
        if (preview) {
            return ResponseEntity.ok(reply);
        }
        database.write(() -> instances.insert(draft));
        return Replies.at(HttpStatus.CREATED, "/instances/" + draft.summary().id(), reply);
    }

    private static @Nullable String nameOf(MultipartFile file) {
        String name = Inputs.blankToNull(file.getOriginalFilename());
        return name == null || name.length() > LONGEST_FILE_NAME ? null : name;
    }

    private Trace read(MultipartFile upload, Map<ImportOption, String> options) throws IOException {
        capacity.admit(memoryFor(upload, limits));
        Path file = Files.createTempFile("flowtime", ".upload");
        try {
            // Given a File, Tomcat moves its own copy instead of making another.
            upload.transferTo(file.toFile());
            return Traces.read(file, options, limits.withJobs(Math.min(limits.jobs(), capacity.mostJobs())));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    static long memoryFor(MultipartFile upload, Limits limits) throws IOException {
        String start;
        try (InputStream bytes = upload.getInputStream()) {
            start = HexFormat.of().formatHex(bytes.readNBytes(4));
        }
        long forJobs = Math.min(upload.getSize() * memoryPerByte(start), (long) limits.jobs() * Capacity.BYTES_PER_JOB);
        return Math.max(forJobs, start.equals(XZ) ? MEMORY_TO_UNPACK_XZ : 0);
    }

    /** Goes by the first bytes: of gzip and zip, and then of bzip2, xz, zstd and Parquet. */
    private static int memoryPerByte(String start) {
        if (start.matches("(1f8b|504b).*")) {
            return MEMORY_PER_PACKED_BYTE;
        }
        return start.matches("425a68..|" + XZ + "|28b52ffd|5.2a4d18|50415231")
                ? MEMORY_PER_DENSE_BYTE
                : MEMORY_PER_PLAIN_BYTE;
    }
}
