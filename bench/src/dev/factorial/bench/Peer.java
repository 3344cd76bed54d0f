package dev.factorial.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.math.BigIntegerMath;
import dev.factorial.function.MathFunction;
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
            %s
            start = time.perf_counter()
            text = %s
            print(time.perf_counter() - start)
            print(text)
            """;

    private static final String GP_SCRIPT =
            "start = getwalltime(); text = Str(%s); print((getwalltime() - start) / 1000.); print(text)\n";

    /** What GMP has no call for, by the service's own methods. */
    private static final String GMP_METHODS = """
            def product(xs):
                half = len(xs) // 2
                return product(xs[:half]) * product(xs[half:]) if half else gmpy2.mpz(xs[0] if xs else 1)
            def superfactorial(n):
                powers = {}
                for p in filter(gmpy2.is_prime, range(2, n + 1)):
                    qs = [p**j for j in range(1, n.bit_length()) if p**j <= n]
                    powers[p] = sum(n // q * (n - q + n % q + 2) // 2 for q in qs)
                twos, value = powers.pop(2, 0), gmpy2.mpz(1)
                for bit in reversed(range(twos.bit_length())):
                    value = value * value * product([p for p, e in powers.items() if e >> bit & 1])
                return value << twos
            def split(low, high, is_first):
                if high - low <= 16:
                    factor, addend = 1, 0
                    for k in range(low, high):
                        factor, addend = factor * k, addend * k + (-1 if k & 1 else 1)
                    return gmpy2.mpz(factor), gmpy2.mpz(addend)
                f1, a1 = split(low, (low + high) // 2, is_first)
                f2, a2 = split((low + high) // 2, high, False)
                return None if is_first else f1 * f2, a1 * f2 + a2
            """;

    private static final int JVM_WARM_UP_N = 20_000;
    private static final int JVM_WARM_UPS = 10;

    /** Through gmpy2, each function by GMP's fastest call for it, and then mpz_get_str. */
    static Peer gmp() {
        return new Peer(
                "GMP",
                10_000_000,
                python("gmpy2", GMP_METHODS, work -> "(%s).digits(%d)".formatted(inGmp(work), work.base())));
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
            case SUBFACTORIAL -> "split(0, N + 1, True)[1]";
            case SUPERFACTORIAL -> "superfactorial(N)";
            case RISING_FACTORIAL, MULTINOMIAL ->
                throw new IllegalArgumentException("timed beside the service's own functions: " + work);
        };
        return value.replace("N", Long.toString(work.n())).replace("K", Long.toString(work.k()));
    }

    /** For factorials, and for subfactorials as n!/e, rounded. */
    static Peer pari() {
        String rounded = "(f -> localbitprec(logint(f, 2) + 64); round(f / exp(1)))(%d!)";
        return new Peer(
                "PARI/GP",
                10_000_000,
                ifItRuns(
                        List.of("gp", "-q", "-f", "-s", "2G"),
                        work -> GP_SCRIPT.formatted(
                                (work.function() == MathFunction.SUBFACTORIAL ? rounded : "%d!").formatted(work.n()))));
    }

    static List<Peer> all() {
        return List.of(
                gmp(),
                pari(),
                new Peer(
                        "apfloat",
                        1_000_000,
                        inThisJvm(n -> ApintMath.factorial(n).toString())),
                new Peer(
                        "Guava",
                        1_000_000,
                        inThisJvm(n -> BigIntegerMath.factorial(n).toString())),
                new Peer("CPython", 100_000, python("math", "", work -> "str(math.factorial(" + work.n() + "))")));
    }

    private static Optional<Contender> python(String module, String methods, Function<Work, String> expression) {
        return PYTHONS.stream()
                .map(python -> ifItRuns(
                        List.of(python, "-"), work -> PYTHON_SCRIPT.formatted(module, methods, expression.apply(work))))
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
