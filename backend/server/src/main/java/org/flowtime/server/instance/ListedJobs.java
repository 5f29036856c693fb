package org.flowtime.server.instance;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.flowtime.model.Instance;
import org.flowtime.model.InstanceCodec;
import org.flowtime.server.web.Hashes;

/** The jobs that a request lists, packed as they are read. On the wire they are a list of {@link JobRequest}. */
public final class ListedJobs {
    final Instance instance;
    private final List<String> notes;

    ListedJobs(Instance instance, List<String> notes) {
        this.instance = instance;
        this.notes = notes;
    }

    public List<String> notes() {
        return notes;
    }

    public int jobCount() {
        return instance.jobCount();
    }

    /** Stands for the jobs in a request's fingerprint. */
    @JsonValue
    String digest() throws IOException {
        MessageDigest digest = Hashes.sha256();
        InstanceCodec.write(instance, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }
}
