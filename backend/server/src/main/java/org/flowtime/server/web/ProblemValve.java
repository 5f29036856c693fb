package org.flowtime.server.web;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Answers with a {@link Problem} where Tomcat or the firewall refuses a request before any route sees it. */
public final class ProblemValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
        HttpStatus status = HttpStatus.resolve(response.getStatus());
        if (status == null || !status.isError() || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        Problem problem = status == HttpStatus.BAD_REQUEST
                ? Problem.of(
                        status,
                        "request",
                        "The address or a header is malformed or too long. Percent-encode special characters.")
                : Problem.of(status, "The request cannot be served.");
        try {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(Json.PLAIN.writeValueAsString(problem));
                response.finishResponse();
            }
        } catch (IOException clientGone) {
            getContainer().getLogger().debug("The client left before its error reply", clientGone);
        }
    }
}
