package dev.factorial.bench;

import com.google.common.hash.Hashing;
import com.google.common.math.Quantiles;
import dev.factorial.function.MathFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Lets a time count only if its answer is right. The digest must be the one in the reference table, or else the one
 * that the first contender gave; and that first text must have the residue that the function's definition gives.
 */
final class Judge {

    /** Short runs are repeated until they add up to this. */
    private static final double ENOUGH_SECONDS = 1.5;

    private static final int MAX_REPEATS = 9;

    private final Map<Work, String> digests = new HashMap<>();

    Judge(Path referenceTable) throws IOException {
        Files.readAllLines(referenceTable).stream()
                .filter(line -> line.startsWith("factorial") || line.startsWith("swing"))
                .map(line -> line.split("\t"))
                .forEach(row -> digests.put(
                        new Work(
                                MathFunction.valueOf(row[0].toUpperCase(Locale.ROOT)),
                                Long.parseLong(row[1]),
                                0,
                                Integer.parseInt(row[2])),
                        row[6]));
    }

    /** The seconds of one run. */
    double once(Contender contender, Work work) throws IOException, InterruptedException {
        Contender.Answer answer = contender.run(work);
        String digest = Hashing.sha256().hashBytes(answer.body().duplicate()).toString();
        String known = digests.putIfAbsent(work, digest);
        if (known == null ? !Definitions.hold(answer.body(), work) : !known.equals(digest)) {
            throw new IllegalStateException("a wrong answer for " + work);
        }
        return answer.seconds();
    }

    /** The median seconds of a few runs, or of one if it is long. */
    double typical(Contender contender, Work work) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        double total = 0;
        while (total < ENOUGH_SECONDS && times.size() < MAX_REPEATS) {
            double seconds = once(contender, work);
            times.add(seconds);
            total += seconds;
        }
        return Quantiles.median().compute(times);
    }
}
