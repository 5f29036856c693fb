package org.flowtime.server.web;

import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.flowtime.model.Warning;
import org.jspecify.annotations.Nullable;

/** SHA-256. */
public final class Hashes {
    /** Raise it when results gain warnings, so that those which lack them are not reused. */
    private static final int FINGERPRINT_VERSION = 2;

    private Hashes() {}

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every JDK has SHA-256", impossible);
        }
    }

    /** What tells a checked request from others, or null if its result is not to be reused. */
    public static @Nullable String fingerprint(@Nullable Boolean reuse, @Nullable Object... request) {
        return requireNonNullElse(reuse, false)
                ? HexFormat.of()
                        .formatHex(sha256().digest(Json.PLAIN.writeValueAsBytes(List.of(FINGERPRINT_VERSION, request))))
                : null;
    }

    /** What stands for warnings in a fingerprint, as their wording may change. */
    public static List<String> topics(List<Warning> warnings) {
        return warnings.stream().map(Warning::topic).sorted().toList();
    }
}
