package dev.factorial;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;

/** Tomcat needs a folder to write to. Without one it fails deep in start-up, with a page of stack traces. */
final class TemporaryFolder {
    private static final String PROPERTY = "java.io.tmpdir";

    private TemporaryFolder() {}

    /** One line that says what is wrong and what to set; empty if the folder will do. */
    static Optional<String> fault() {
        try {
            Files.delete(Files.createTempDirectory("factorial"));
            return Optional.empty();
        } catch (IOException unwritable) {
            return Optional.of(
                    "The service cannot start: it cannot write to the temporary folder " + System.getProperty(PROPERTY)
                            + ". Mount a tmpfs there, or name another with -D" + PROPERTY + "=<folder>.");
        }
    }
}
