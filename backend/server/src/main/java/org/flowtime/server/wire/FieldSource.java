package org.flowtime.server.wire;

import java.util.List;

/** Lists the fields that a {@link Declared} map may hold. It needs a public constructor without arguments. */
public interface FieldSource {
    List<WireField> fields();
}
