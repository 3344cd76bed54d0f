package dev.factorial.bench;

import com.google.common.math.BigIntegerMath;
import java.util.function.IntFunction;
import org.apfloat.ApintMath;
import org.jspecify.annotations.NullMarked;

/** The peers on the JVM. Given a library's name and n, it prints the seconds that n! took as text, then that text. */
@NullMarked
final class Libraries {
    private static final int WARMING_N = 20_000;
    private static final int WARMING_ROUNDS = 10;

    private Libraries() {}

    public static void main(String[] arguments) {
        IntFunction<String> factorial = arguments[0].equals("Guava")
                ? n -> BigIntegerMath.factorial(n).toString()
                : n -> ApintMath.factorial(n).toString();
        String text = "";
        for (int round = 0; round < WARMING_ROUNDS; round++) {
            text = factorial.apply(WARMING_N);
        }
        long start = System.nanoTime();
        text = factorial.apply(Integer.parseInt(arguments[1]));
        System.out.println((System.nanoTime() - start) / 1e9);
        System.out.println(text);
    }
}
