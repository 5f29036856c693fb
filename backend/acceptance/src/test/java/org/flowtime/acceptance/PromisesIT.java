package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Holds the engine and the API to what the last release offered, which was held to the one before. {@link StoreWriter} records it. */
class PromisesIT {
    static final Path RELEASE = Project.RESOURCES.resolve("last-release");

    @Test
    void theEngineKeepsItsPublicClassesAndMethods() throws IOException {
        Options options = Options.newDefault();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.addExcludeFromArgument(
                Optional.of("*.internal.*;*.internal;@org.flowtime.model.internal.Internal"), false);
        options.setOutputOnlyModifications(true);
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> classes = new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(
                        new JApiCmpArchive(RELEASE.resolve("engine.jar").toFile(), "released"),
                        new JApiCmpArchive(Project.engineJar().toFile(), "built"));
        assertThat(classes).extracting(JApiClass::getFullyQualifiedName).contains("org.flowtime.policy.Policy");
        // This drops the package-private members, which japicmp would count as API.
        new OutputFilter(options).filter(classes);
        List<JApiClass> broken = classes.stream()
                .filter(type -> !wasOutOfReach(type))
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .collect(Collectors.toCollection(ArrayList::new));

        assertThat(broken.stream().map(JApiClass::getFullyQualifiedName).toList())
                .as(() -> new StdoutOutputGenerator(options, broken).generate())
                .isEmpty();
    }

    @Test
    void theApiKeepsItsRoutesParametersAndFields() {
        JsonNode released = Api.JSON.readTree(Project.read(RELEASE.resolve("openapi.json")));

        assertThat(ApiBreaks.between(released, Api.shared().read("/v3/api-docs")))
                .isEmpty();
    }

    /** The members of an interface are public in the class file, even where the interface itself is not. */
    private static boolean wasOutOfReach(JApiClass type) {
        try {
            CtClass outer =
                    type.getOldClass().isPresent() ? type.getOldClass().get().getDeclaringClass() : null;
            return outer != null && Modifier.isPackage(outer.getModifiers());
        } catch (NotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }
}
