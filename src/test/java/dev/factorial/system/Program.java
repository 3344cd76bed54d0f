package dev.factorial.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.awaitility.core.ConditionTimeoutException;

/** A process that a test started. Closing it kills it. */
final class Program implements AutoCloseable {
    private final Process process;
    private final Path log;

    Program(ProcessBuilder builder, Path log) throws IOException {
        this.log = log;
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    /** Waits for a condition, which may throw until it holds. Fails, with the output, if the program ends first. */
    void await(String what, Callable<Boolean> condition) throws IOException {
        try {
            Waiting.await(what).ignoreExceptions().until(() -> !process.isAlive() || condition.call());
        } catch (ConditionTimeoutException late) {
            throw new AssertionError("Gave up on " + what + ":\n" + output(), late);
        }
        assertThat(process.isAlive())
                .as("running until %s:%n%s", what, output())
                .isTrue();
    }

    boolean isRunning() {
        return process.isAlive();
    }

    /** Sends SIGTERM. */
    void terminate() {
        process.destroy();
    }

    int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(Waiting.LIMIT.toSeconds(), TimeUnit.SECONDS))
                .as("the program exits")
                .isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
