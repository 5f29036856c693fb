package org.flowtime.server.instance;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.server.wire.Declared;

@Schema(name = "Job", description = "One stored job.")
record JobReply(
        String id,
        double release,
        String releaseExact,
        double size,
        String sizeExact,

        @JsonAnyGetter @Declared(AttributeFields.InReply.class)
        Map<String, Object> attributes) {
    static JobReply of(Instance jobs, int position) {
        Rational release = jobs.releases().get(position);
        Rational size = jobs.sizes().get(position);
        return new JobReply(
                jobs.ids().get(position),
                release.doubleValue(),
                release.toString(),
                size.doubleValue(),
                size.toString(),
                AttributeFields.of(jobs, position));
    }
}
