package dev.factorial.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.math.BigIntegerMath;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apfloat.ApintMath;

/**
 * Another program that prints factorials. Its time covers computing and converting to text in memory, and leaves out
 * starting and output.
 *
 * @param maxN the largest power of ten that it does in under a minute
 * @param contender empty if it is not installed
 */
record Peer(String name, int maxN, Optional<Contender> contender) {
    /** A version manager's Python often hides the system's, which is the one that has gmpy2. */
    private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3");

    private static final String PYTHON_SCRIPT = """
            import sys, time, %s
            getattr(sys, "set_int_max_str_digits", int)(0)
            start = time.perf_counter()
            text = %s
            print(time.perf_counter() - start)
            print(text)
            """;

    private static final String GP_SCRIPT =
            "start = getwalltime(); text = Str(%d!); print((getwalltime() - start) / 1000.); print(text)\n";

    private static final int JVM_WARM_UP_N = 20_000;
    private static final int JVM_WARM_UPS = 10;

    /** Through gmpy2, each function by GMP's fastest call for it, and then mpz_get_str. */
    static Peer gmp() {
        return new Peer(
                "GMP", 10_000_000, python("gmpy2", work -> "(%s).digits(%d)".formatted(inGmp(work), work.base())));
    }

    private static String inGmp(Work work) {
        // For a k below n/16, mpz_bin_uiui is quadratic. gmpy2 reaches mpz_bin_ui only through a negative n.
        String binomial = work.k() > work.n() / 16 ? "gmpy2.comb(N, K)" : "abs(gmpy2.comb(K - N - 1, K))";
        String value = switch (work.function()) {
            case FACTORIAL -> "gmpy2.fac(N)";
            case SWING -> "gmpy2.comb(N, N // 2) * (N - N // 2) ** (N % 2)";
            case BINOMIAL -> binomial;
            case PERMUTATIONS -> binomial + " * gmpy2.fac(K)";
            case CATALAN -> "gmpy2.divexact(gmpy2.comb(2 * N, N), N + 1)";
            case DOUBLE_FACTORIAL -> "gmpy2.double_fac(N)";
            case MULTIFACTORIAL -> "gmpy2.multi_fac(N, K)";
            case PRIMORIAL -> "gmpy2.primorial(N)";
        };
        return value.replace("N", Long.toString(work.n())).replace("K", Long.toString(work.k()));
    }

    static List<Peer> all() {
        return List.of(
                gmp(),
                new Peer(
                        "PARI/GP",
                        10_000_000,
                        ifItRuns(List.of("gp", "-q", "-f", "-s", "2G"), work -> GP_SCRIPT.formatted(work.n()))),
                new Peer(
                        "apfloat",
                        1_000_000,
                        inThisJvm(n -> ApintMath.factorial(n).toString())),
                new Peer(
                        "Guava",
                        1_000_000,
                        inThisJvm(n -> BigIntegerMath.factorial(n).toString())),
                new Peer("CPython", 100_000, python("math", work -> "str(math.factorial(" + work.n() + "))")));
    }

    private static Optional<Contender> python(String module, Function<Work, String> expression) {
        return PYTHONS.stream()
                .map(python ->
                        ifItRuns(List.of(python, "-"), work -> PYTHON_SCRIPT.formatted(module, expression.apply(work))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Contender> ifItRuns(List<String> interpreter, Function<Work, String> script) {
        Contender contender = work -> interpret(interpreter, script.apply(work));
        try {
            contender.run(Work.factorial(1));
            return Optional.of(contender);
        } catch (IOException | InterruptedException missing) {
            return Optional.empty();
        }
    }

    /** The script prints its seconds, then the digits. */
    private static Contender.Answer interpret(List<String> interpreter, String script)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(interpreter)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (var input = process.getOutputStream()) {
            input.write(script.getBytes(US_ASCII));
        }
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0 || output.length == 0) {
            throw new IOException(interpreter + " failed on\n" + script);
        }
        int lineEnd = 0;
        while (output[lineEnd] != '\n') {
            lineEnd++;
        }
        double seconds = Double.parseDouble(new String(output, 0, lineEnd, US_ASCII));
        return new Contender.Answer(seconds, ByteBuffer.wrap(output).position(lineEnd + 1));
    }

    private static Optional<Contender> inThisJvm(IntFunction<String> factorial) {
        for (int round = 0; round < JVM_WARM_UPS; round++) {
            US_ASCII.encode(factorial.apply(JVM_WARM_UP_N));
        }
        return Optional.of(work -> {
            long start = System.nanoTime();
            String text = factorial.apply(Math.toIntExact(work.n()));
            return new Contender.Answer((System.nanoTime() - start) / 1e9, US_ASCII.encode(text + "\n"));
        });
    }
}
