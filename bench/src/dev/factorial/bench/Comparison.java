package dev.factorial.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Runs the sections that the command line names, or all but the one that needs 22 GB. */
final class Comparison {
    private static final Path PLOT = Path.of("target/bench/times.svg");
    private static final List<String> QUICK_SECTIONS = List.of("gmp", "peers", "algorithms", "kernels");

    private Comparison() {}

    @FunctionalInterface
    private interface Section {
        void run() throws IOException, InterruptedException;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> names = new ArrayList<>(List.of(arguments));
        Effort effort = names.remove("--huge") ? Effort.HUGE : names.remove("--quick") ? Effort.QUICK : Effort.FULL;
        long seed = take(names, "--seed=").stream()
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(1);
        List<String> commits = take(names, "--against=");

        Judge judge = new Judge(Path.of("src/test/resources/reference.tsv"));
        Goals goals = new Goals(judge, new SplittableRandom(seed), effort);
        Versus versus = new Versus(judge, new SplittableRandom(seed), effort, take(names, "--jvm="));
        Scaling scaling = new Scaling(judge, effort);
        Relatives relatives = new Relatives(judge, new SplittableRandom(seed), effort);
        Curves curves = new Curves(judge, effort);
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("gmp", goals::againstGmp);
        sections.put("family", goals::family);
        sections.put("tenfold", () -> Family.tenfold(judge, effort));
        sections.put("relatives", relatives::againstPeers);
        sections.put("equals", relatives::againstEquals);
        sections.put("relatives-tenfold", relatives::tenfold);
        sections.put("threads", versus::threads);
        sections.put("decades", scaling::decades);
        sections.put("sweep", scaling::sweep);
        sections.put("steps", () -> new Steps().run());
        sections.put("summaries", new SmallAnswers(new SplittableRandom(seed))::run);
        sections.put("remainders", new Remainders(new SplittableRandom(seed), effort)::run);
        sections.put("batches", new Batches(new SplittableRandom(seed))::run);
        sections.put("peers", curves::peers);
        sections.put("algorithms", curves::algorithms);
        sections.put("kernels", curves::kernels);
        List<String> usual = effort == Effort.QUICK ? QUICK_SECTIONS : List.copyOf(sections.keySet());
        sections.put("billion", Billion::run);
        if (!sections.keySet().containsAll(names)) {
            System.err.println(
                    "Usage: bench/compare [--quick | --huge] [--seed=N] [--against=COMMIT] [--jvm=FLAG] [section...]\nSections: "
                            + sections.keySet());
            System.exit(2);
        }

        if (names.isEmpty() && commits.isEmpty()) {
            names.addAll(usual);
        }

        System.out.printf(
                "JDK %s, %d processors, seed %d%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), seed);
        // Beside a commit, "family" chooses the work, and GMP stays out.
        boolean isFamily = !commits.isEmpty() && names.remove("family");
        for (String commit : commits) {
            versus.against(commit, isFamily);
        }
        for (var section : sections.entrySet()) {
            if (names.contains(section.getKey())) {
                section.getValue().run();
            }
        }
        if (!curves.plots().isEmpty()) {
            Files.writeString(PLOT, Plot.svg(curves.plots()));
            System.out.println("\nThe plot is in " + PLOT);
        }
    }

    /** Removes the options that start so, and returns their values. */
    private static List<String> take(List<String> words, String option) {
        List<String> given =
                words.stream().filter(word -> word.startsWith(option)).toList();
        words.removeAll(given);
        return given.stream().map(word -> word.substring(option.length())).toList();
    }
}
