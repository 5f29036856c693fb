package org.flowtime.server.wire;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.flowtime.server.launch.CommandLine;
import org.flowtime.server.web.Problem;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class OpenApiConfig {
    @Bean
    OpenAPI description() {
        return new OpenAPI()
                .info(
                        new Info()
                                .title("Flowtime")
                                .version(CommandLine.version())
                                .description(
                                        "Size-based scheduling on one or several machines, beside a baseline: SRPT, which on one machine is the optimum, or a policy of your choice. A number in a request is a JSON number or a string such as \"1/3\", and is read exactly. A field named …Exact holds its sibling in lowest terms. What a request with the header Flowtime-Scratch: true stores is scratch, and is purged after a while unless a saved view uses it. The API only ever grows, so clients should ignore fields that they do not know."))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")
                                        .description("Needed only where the service has FLOWTIME_TOKEN set.")))
                .security(List.of(new SecurityRequirement(), new SecurityRequirement().addList("token")));
    }

    /** The description names no host, so that it is the same everywhere, but it does follow a proxy's prefix. */
    @Bean
    ServerBaseUrlCustomizer pathOnly() {
        return (url, request) -> {
            String path = url.replaceFirst("^[^/]*//[^/]*", "");
            return path.isEmpty() ? "/" : path;
        };
    }

    @Bean
    ModelConverter recordSchemas() {
        return new RecordSchemas();
    }

    /** Every route can answer with a problem. The order is fixed, so that the committed document does not churn. */
    @Bean
    OpenApiCustomizer problemsEverywhere() {
        return api -> {
            ModelConverters.getInstance(true).readAll(Problem.class).forEach(api.getComponents()::addSchemas);
            api.getComponents().addSchemas(RecordSchemas.EXACT_NUMBER, RecordSchemas.exactNumber());
            ApiResponse problem = new ApiResponse()
                    .description("A problem. A 429 or 503 comes with Retry-After.")
                    .content(new Content()
                            .addMediaType(
                                    "application/problem+json",
                                    new MediaType().schema(new Schema<>().$ref("Problem"))));
            api.getPaths()
                    .values()
                    .forEach(path -> path.readOperations().forEach(operation -> {
                        operation.getResponses().addApiResponse("4XX", problem).addApiResponse("5XX", problem);
                        // A query cannot carry a null; an option is left out instead.
                        requireNonNullElse(operation.getParameters(), List.<Parameter>of())
                                .forEach(parameter ->
                                        parameter.getSchema().getTypes().remove("null"));
                    }));
            new TreeMap<>(api.getPaths()).forEach((name, path) -> {
                api.getPaths().remove(name);
                api.getPaths().put(name, path);
            });
            api.getComponents().setSchemas(new TreeMap<>(api.getComponents().getSchemas()));
            api.getTags().sort(Comparator.comparing(tag -> tag.getName()));
        };
    }
}
