package dev.factorial.bench;

import static dev.factorial.function.MathFunction.FACTORIAL;
import static dev.factorial.function.MathFunction.SWING;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.factorial.function.MathFunction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The working tree beside another commit, or two threads beside one. Both sides are warm, and get each n once. */
final class Versus {
    private static final int MILLION = 1_000_000;

    /** No two JVMs compile alike, so each side is started several times. */
    private static final int LAUNCHES = 3;

    /** The JIT compiles the path through Tomcat and Spring only after some thousands of requests. */
    private static final int WARMING_REQUESTS = 12_000;

    private final Judge judge;
    private final SplittableRandom random;
    private final List<String> jvmOptions;
    private final int launches;

    /** For each launch, so many n are timed after half as many have warmed the buffers. */
    private record Race(String name, int count, IntFunction<List<Work>> draw) {}

    private record Side(Path jar, String option) {}

    Versus(Judge judge, SplittableRandom random, Effort effort, List<String> jvmOptions) {
        this.judge = judge;
        this.random = random;
        this.jvmOptions = jvmOptions;
        this.launches = effort == Effort.QUICK ? 1 : LAUNCHES;
    }

    static Path jarOf(String commit) throws IOException, InterruptedException {
        Process build = new ProcessBuilder("bench/jar-of", commit)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String jar = new String(build.getInputStream().readAllBytes(), UTF_8).strip();
        if (build.waitFor() != 0) {
            throw new IOException("cannot build " + commit);
        }
        return Path.of(jar);
    }

    /** Factorials and swings, or else the rest of the family. */
    void against(String commit, boolean isFamily) throws IOException, InterruptedException {
        run(
                new Table("Against " + commit, List.of("Work", "This tree", commit, "Ratio")),
                new Side(Server.THIS_JAR, "-Xmx4g"),
                new Side(jarOf(commit), "-Xmx4g"),
                isFamily ? family() : factorials());
    }

    private List<Race> factorials() {
        return List.of(
                near("n! near 10^5", FACTORIAL, MILLION / 10, 10, 200),
                near("n! near 10^6", FACTORIAL, MILLION, 10, 40),
                near("n! near 10^7", FACTORIAL, 10 * MILLION, 10, 8),
                near("n! near 10^6, base 16", FACTORIAL, MILLION, 16, 12),
                near("n≀ near 10^7", SWING, 10 * MILLION, 10, 12));
    }

    /** Neighbours of each usual size: more of a short value, whose time varies more. */
    private List<Race> family() {
        return Stream.concat(Family.USUAL.stream(), Stream.of(new Work(SWING, 100 * MILLION, 0, 10)))
                .map(work -> new Race(
                        work.name(),
                        work.digits() < 10 * MILLION ? 24 : 4,
                        count -> Family.neighbours(work, random.nextInt(10_000), count)))
                .toList();
    }

    private Race near(String name, MathFunction function, int size, int base, int timed) {
        return new Race(name, timed, count -> Work.near(function, size, base, count, random));
    }

    void threads() throws IOException, InterruptedException {
        run(
                new Table("Threads", List.of("Work", "Two", "One", "Ratio")),
                new Side(Server.THIS_JAR, "-Dfactorial.threads=2"),
                new Side(Server.THIS_JAR, "-Dfactorial.threads=1"),
                List.of(near("n! near 10^7", FACTORIAL, 10 * MILLION, 10, 6)));
    }

    private void run(Table table, Side ours, Side theirs, List<Race> races) throws IOException, InterruptedException {
        Map<Race, Turns> results = new LinkedHashMap<>();
        for (int launch = 0; launch < launches; launch++) {
            boolean oursFirst = launch % 2 == 0;
            try (Server first = start(oursFirst ? ours : theirs);
                    Server second = start(oursFirst ? theirs : ours)) {
                Set<Work> asked = new HashSet<>();
                for (Race race : races) {
                    new Turns(judge).time(first, second, draw(race, race.count() / 2, asked));
                    first.awaitRest();
                    second.awaitRest();
                    results.computeIfAbsent(race, any -> new Turns(judge))
                            .time(
                                    oursFirst ? first : second,
                                    oursFirst ? second : first,
                                    draw(race, race.count(), asked));
                }
            }
        }
        results.forEach((race, turns) -> turns.report(table, race.name()));
    }

    private List<Work> draw(Race race, int count, Set<Work> asked) {
        return race.draw().apply(count).stream().filter(asked::add).toList();
    }

    private Server start(Side side) throws IOException, InterruptedException {
        Server server = new Server(
                Server.THIS_JDK,
                side.jar(),
                Stream.concat(jvmOptions.stream(), Stream.of(side.option())).toList());
        for (int n = 0; n < WARMING_REQUESTS; n++) {
            server.run(Work.factorial(n));
        }
        return server;
    }
}
