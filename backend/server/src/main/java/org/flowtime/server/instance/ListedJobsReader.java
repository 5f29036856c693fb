package org.flowtime.server.instance;

import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.web.Inputs;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.jackson.JacksonComponent;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads a list of jobs one at a time, so that a million of them never exist as objects. */
@JacksonComponent
class ListedJobsReader extends ValueDeserializer<ListedJobs> {
    private static final int JOBS_BETWEEN_ADMISSIONS = 4096;

    private final Inputs inputs;
    private final Limits limits;
    private final Capacity capacity;

    ListedJobsReader(Inputs inputs, Limits limits, Capacity capacity) {
        this.inputs = inputs;
        this.limits = limits;
        this.capacity = capacity;
    }

    /** An empty list means "not given". */
    @Override
    public @Nullable ListedJobs deserialize(JsonParser parser, DeserializationContext context) {
        if (!parser.isExpectedStartArrayToken()) {
            throw new InvalidInputException("jobs", "Give a list, such as [{\"release\": 0, \"size\": 4}].");
        }
        InstanceBuilder jobs = new InstanceBuilder();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int position = jobs.jobCount();
            if (!parser.isExpectedStartObjectToken()) {
                throw new InvalidInputException(
                        "jobs[" + position + "]", "Give an object, such as {\"release\": 0, \"size\": 4}.");
            }
            InvalidInputException.at(field -> "jobs[" + position + "]." + field, () -> {
                read(parser, context, position).addTo(jobs, inputs);
                return jobs;
            });
            jobs.checkLimits("jobs", limits);
            if (jobs.jobCount() % JOBS_BETWEEN_ADMISSIONS == 0) {
                // Long ids and numbers weigh more than the count shows.
                capacity.admit(Math.max(
                        (long) jobs.jobCount() * Capacity.BYTES_PER_JOB,
                        2 * parser.currentLocation().getByteOffset()));
            }
        }
        return jobs.jobCount() == 0
                ? null
                : new ListedJobs(jobs.build(), jobs.noteOnIds().stream().toList());
    }

    private static JobRequest read(JsonParser parser, DeserializationContext context, int position) {
        try {
            return context.readValue(parser, JobRequest.class);
        } catch (JacksonException failure) {
            throw failure.prependPath(ListedJobs.class, position);
        }
    }
}
