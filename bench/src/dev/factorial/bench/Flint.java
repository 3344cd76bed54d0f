package dev.factorial.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Optional;

/**
 * FLINT's n! modulo a prime, called from Python with as many threads as there are processors. The library is the one that
 * the environment variable FLINT_LIBRARY names, or else the system's. Its time covers only a second call of the function.
 */
record Flint(String version) {
    private static final String SCRIPT = """
            import ctypes, ctypes.util, os, sys, time
            flint = ctypes.CDLL(os.environ.get("FLINT_LIBRARY") or ctypes.util.find_library("flint") or "libflint.so")
            flint.flint_set_num_threads(os.cpu_count())
            factorial, invert, word = flint.n_factorial_fast_mod2_preinv, flint.n_preinvert_limb, ctypes.c_ulong
            factorial.restype = invert.restype = word
            n, p = (word(int(argument)) for argument in sys.argv[1:])
            factorial(word(min(n.value, 10**8)), p, word(invert(p)))
            start = time.perf_counter()
            remainder = factorial(n, p, word(invert(p)))
            seconds = time.perf_counter() - start
            version = ctypes.string_at(ctypes.addressof(ctypes.c_char.in_dll(flint, "flint_version")))
            print(seconds, remainder, version.decode())
            """;

    /** Empty if it is not installed. */
    static Optional<Flint> find() throws InterruptedException {
        try {
            return Optional.of(new Flint(call(1, 3)[2]));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    Remainders.Timed factorial(long n, long p) throws IOException, InterruptedException {
        String[] words = call(n, p);
        return new Remainders.Timed(Double.parseDouble(words[0]), Long.parseLong(words[1]));
    }

    private static String[] call(long n, long p) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("python3", "-c", SCRIPT, Long.toString(n), Long.toString(p))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
        if (process.waitFor() != 0) {
            throw new IOException("FLINT failed for " + n + "! mod " + p);
        }
        return output.strip().split(" ");
    }
}
