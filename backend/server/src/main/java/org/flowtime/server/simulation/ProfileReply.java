package org.flowtime.server.simulation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.flowtime.simulation.Profile;

@Schema(name = "Profile")
record ProfileReply(
        @Schema(description = "Up to 20 classes with equal counts, from the smallest jobs to the largest.")
        List<Profile.SizeClass> bySize,

        @Schema(description = "The share of jobs above each of a log-spaced set of flow times.")
        List<Profile.TailPoint> tail) {

    static ProfileReply of(Profile profile) {
        return new ProfileReply(profile.bySize(), profile.tail());
    }
}
