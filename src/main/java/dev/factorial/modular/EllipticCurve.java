package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.primes.PrimeSieve;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One try of Lenstra's method to split n. Modulo a prime p of n, a curve's points form a group whose size is a random
 * number near p. If that size has only small primes, multiplying a point by all of those gives the group's zero, whose z
 * is a multiple of p. A gcd with n then shows p.
 *
 * <p>The curve has Montgomery's form, By² = x³ + Ax² + x, in which y is never needed.
 */
final class EllipticCurve {
    static final int MAX_BOUND = 20_000;

    /** The group's size may also have one prime up to this many times the bound. */
    private static final int LARGE_PRIME_REACH = 50;

    /** 2 · 3 · 5 · 7, so few numbers near its multiples can be prime. */
    private static final int STRIDE = 210;

    private static final Primes PRIMES = new PrimeSieve().upTo(MAX_BOUND);

    private final BigInteger n;

    /** (A + 2) / 4. */
    private final BigInteger shape;

    /** It stands for x / z. */
    private record Point(BigInteger x, BigInteger z) {}

    private EllipticCurve(BigInteger n, BigInteger shape) {
        this.n = n;
        this.shape = shape;
    }

    static double cost(BigInteger n, int bound) {
        return (30.0 * bound + 600) * WideProduct.costOfAProduct(n);
    }

    /**
     * A divisor of n: 1 if the curve shows no prime, and n if it shows all at once. Each seed from 6 up gives another of
     * Suyama's curves, whose sizes are multiples of 12.
     */
    static BigInteger divisorOf(BigInteger n, long seed, int bound, Runnable checkpoint) {
        BigInteger u = BigInteger.valueOf(seed * seed - 5);
        BigInteger v = BigInteger.valueOf(4 * seed);
        BigInteger below = u.pow(3).multiply(v).shiftLeft(4);
        if (!below.gcd(n).equals(ONE)) {
            return below.gcd(n);
        }
        BigInteger above = v.subtract(u).pow(3).multiply(u.shiftLeft(1).add(u).add(v));
        EllipticCurve curve =
                new EllipticCurve(n, above.multiply(below.modInverse(n)).mod(n));
        Point point = new Point(u.pow(3), v.pow(3));
        for (int p = 2; p <= bound; p = PRIMES.after(p)) {
            checkpoint.run();
            for (int power = p; power <= bound; power *= p) {
                point = curve.times(point, p);
            }
        }
        BigInteger divisor = point.z.gcd(n);
        return divisor.equals(ONE) ? curve.byOneLargePrime(point, LARGE_PRIME_REACH * bound, checkpoint) : divisor;
    }

    /** If (i · stride ± j) · P is zero, then i · stride · P and j · P have the same x / z. */
    private BigInteger byOneLargePrime(Point point, int limit, Runnable checkpoint) {
        List<Point> near = new ArrayList<>();
        Point two = twice(point);
        Point before = point;
        Point odd = point;
        for (int j = 1; j < STRIDE / 2; j += 2) {
            if (j % 3 != 0 && j % 5 != 0 && j % 7 != 0) {
                near.add(odd);
            }
            Point next = sum(odd, two, before);
            before = odd;
            odd = next;
        }
        Point stride = twice(odd);
        Point far = stride;
        Point further = twice(stride);
        BigInteger gaps = ONE;
        for (int at = STRIDE; at <= limit; at += STRIDE) {
            checkpoint.run();
            for (Point other : near) {
                gaps = product(gaps, far.x.multiply(other.z).subtract(other.x.multiply(far.z)));
            }
            Point next = sum(further, stride, far);
            far = further;
            further = next;
        }
        return gaps.gcd(n);
    }

    /** Montgomery's ladder, whose two points always differ by the first. */
    private Point times(Point point, int factor) {
        Point low = point;
        Point high = twice(point);
        for (int bit = Integer.highestOneBit(factor) >> 1; bit > 0; bit >>= 1) {
            Point between = sum(low, high, point);
            boolean isSet = (factor & bit) != 0;
            low = isSet ? between : twice(low);
            high = isSet ? twice(high) : between;
        }
        return low;
    }

    private Point twice(Point p) {
        BigInteger ofSum = square(p.x.add(p.z));
        BigInteger ofDifference = square(p.x.subtract(p.z));
        BigInteger gap = ofSum.subtract(ofDifference);
        return new Point(product(ofSum, ofDifference), product(gap, ofDifference.add(product(shape, gap))));
    }

    private Point sum(Point p, Point q, Point difference) {
        BigInteger a = product(p.x.subtract(p.z), q.x.add(q.z));
        BigInteger b = product(p.x.add(p.z), q.x.subtract(q.z));
        return new Point(product(difference.z, square(a.add(b))), product(difference.x, square(a.subtract(b))));
    }

    private BigInteger square(BigInteger a) {
        return product(a, a);
    }

    private BigInteger product(BigInteger a, BigInteger b) {
        return a.multiply(b).remainder(n);
    }
}
