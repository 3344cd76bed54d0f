package dev.factorial.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Programs that some tests need. A missing one skips the test, or fails it under {@code -Dtools.required}. */
public final class Tools {
    private Tools() {}

    /** The first of these programs that is on the PATH, or in /usr/sbin, which many users' PATH lacks. */
    public static Path find(String... names) {
        String[] folders = (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator);
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing(names[0] + " is not on the PATH"));
    }

    /** A file that {@code .ci/run} installs. */
    public static Path file(String name) {
        return Files.exists(Path.of(name)) ? Path.of(name) : missing(name + " is not installed");
    }

    private static Path missing(String reason) {
        if (Boolean.getBoolean("tools.required")) {
            return fail(reason);
        }
        System.err.println("Skipping tests: " + reason);
        return abort(reason);
    }
}
