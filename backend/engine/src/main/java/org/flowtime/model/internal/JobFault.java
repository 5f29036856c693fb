package org.flowtime.model.internal;

import org.flowtime.model.InvalidInputException;
import org.flowtime.model.JobIds;
import org.flowtime.model.ReleaseOrder;

/** A policy cannot go on with one job, which it knows only by its place in the order of release. */
public final class JobFault extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final int job;
    private final String template;

    /** {@code template} has the text <code>{job}</code> for the job. */
    public JobFault(String field, int job, String template) {
        super(field, template.replace("{job}", "job number " + (job + 1)));
        this.job = job;
        this.template = template;
    }

    /** The same fault, with the job as the user knows it: by its place in the input, and its id if that differs. */
    public InvalidInputException named(ReleaseOrder order, JobIds ids) {
        int position = order.position(job);
        String number = Integer.toString(position + 1);
        String id = ids.get(position).equals(number) ? "" : " (" + quote(ids.get(position)) + ")";
        return naming("job number " + number + id);
    }

    public InvalidInputException naming(String description) {
        return new InvalidInputException(field(), template.replace("{job}", description));
    }
}
