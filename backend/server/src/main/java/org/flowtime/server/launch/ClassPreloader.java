package org.flowtime.server.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;

/**
 * Loads classes on a second core before the main thread needs them, since that is half the work of starting. The build lists
 * them in a trial start. No class is initialised here, so the list can change nothing but the speed.
 */
public final class ClassPreloader extends Thread {
    private static final String LIST = "/start-up.classlist";

    public ClassPreloader() {
        super("class-preloader");
        setDaemon(true);
    }

    @Override
    public void run() {
        InputStream list = getClass().getResourceAsStream(LIST);
        if (list == null) {
            return;
        }
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(list, UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.startsWith("#") && !line.startsWith("@")) {
                    load(line.split(" ", 2)[0].replace('/', '.'));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void load(String name) {
        try {
            // Reflection makes the JVM verify and link the class too.
            var unused = Class.forName(name, false, getClass().getClassLoader()).getDeclaredConstructors();
        } catch (ClassNotFoundException | LinkageError absent) {
            // The list may come from another JDK, and some of its classes refer to optional libraries.
        }
    }
}
