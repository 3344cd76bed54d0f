package dev.factorial.testing;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.factorial.function.Expression;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each function by its plainest definition. */
public final class Oracle {
    private Oracle() {}

    public static BigInteger valueOf(Expression expression) {
        BigInteger n = expression.n();
        BigInteger k = expression.arguments().get(expression.arguments().size() - 1);
        return switch (expression.function()) {
            case FACTORIAL -> falling(n, n);
            case SWING ->
                falling(n, n).divide(falling(n.shiftRight(1), n.shiftRight(1)).pow(2));
            case BINOMIAL -> binomial(n, k);
            case PERMUTATIONS -> n.signum() >= 0 && k.compareTo(n) > 0 ? ZERO : falling(n, k);
            case CATALAN -> binomial(n.add(n), n).divide(n.add(ONE));
            case DOUBLE_FACTORIAL -> product(downFrom(n, TWO).toList());
            case MULTIFACTORIAL -> product(downFrom(n, k).toList());
            case PRIMORIAL -> product(downFrom(n, ONE).filter(Oracle::isPrime).toList());
            case RISING_FACTORIAL ->
                product(Stream.iterate(n, ONE::add).limit(k.longValueExact()).toList());
            case MULTINOMIAL -> multinomial(expression.arguments());
            case SUBFACTORIAL -> subfactorial(n.intValueExact());
            case SUPERFACTORIAL ->
                product(downFrom(n, ONE).map(i -> falling(i, i)).toList());
        };
    }

    public static Summary summaryOf(BigInteger value) {
        String digits = value.abs().toString();
        int end = digits.length();
        while (end > 0 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return new Summary(
                BigInteger.valueOf(digits.length()),
                BigInteger.valueOf(end == 0 ? 0 : digits.length() - end),
                digits.substring(0, Math.min(20, digits.length())),
                digits.substring(Math.max(0, end - 20), end),
                value.signum() < 0);
    }

    private static boolean isPrime(BigInteger number) {
        int n = number.intValueExact();
        return n > 1 && IntStream.rangeClosed(2, (int) Math.sqrt(n)).noneMatch(divisor -> n % divisor == 0);
    }

    private static BigInteger binomial(BigInteger n, BigInteger k) {
        BigInteger fewer = n.signum() < 0 ? k : k.min(n.subtract(k));
        return fewer.signum() < 0 ? ZERO : falling(n, fewer).divide(falling(fewer, fewer));
    }

    /** Each part in turn chooses its places among those so far. */
    private static BigInteger multinomial(List<BigInteger> parts) {
        BigInteger sum = ZERO;
        BigInteger value = ONE;
        for (BigInteger part : parts) {
            sum = sum.add(part);
            value = value.multiply(binomial(sum, part));
        }
        return value;
    }

    /** By Euler's !n = (n − 1) (!(n − 1) + !(n − 2)), which the service does not use. */
    private static BigInteger subfactorial(int n) {
        BigInteger value = ONE;
        BigInteger next = ZERO;
        for (int i = 1; i <= n; i++) {
            BigInteger after = value.add(next).multiply(BigInteger.valueOf(i));
            value = next;
            next = after;
        }
        return value;
    }

    private static BigInteger falling(BigInteger n, BigInteger k) {
        return product(Stream.iterate(n, factor -> factor.subtract(ONE))
                .limit(k.longValueExact())
                .toList());
    }

    private static Stream<BigInteger> downFrom(BigInteger n, BigInteger step) {
        return Stream.iterate(n, factor -> factor.signum() > 0, factor -> factor.subtract(step));
    }

    private static BigInteger product(List<BigInteger> factors) {
        int half = factors.size() / 2;
        return half == 0
                ? factors.stream().findFirst().orElse(ONE)
                : product(factors.subList(0, half)).multiply(product(factors.subList(half, factors.size())));
    }

    /** The largest e for which b^e divides a value that is not 0. */
    public static int exponentOf(BigInteger b, BigInteger value) {
        int exponent = 0;
        for (BigInteger rest = value; rest.mod(b).signum() == 0; rest = rest.divide(b)) {
            exponent++;
        }
        return exponent;
    }
}
