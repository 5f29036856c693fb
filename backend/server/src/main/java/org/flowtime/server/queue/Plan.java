package org.flowtime.server.queue;

import java.util.List;
import java.util.Map;
import org.flowtime.simulation.RunSpec;

/** The stored description of queued work, from which each of its numbered runs follows. */
public interface Plan {
    String id();

    int runCount();

    /** The {@link RunSpec#toFields() descriptions} from which its runs are made. */
    List<Map<String, String>> descriptions();
}
