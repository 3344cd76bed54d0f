package dev.factorial.modular;

/**
 * What a {@link RemainderPlan} may count on. With less heap it is slower; there is always one that needs none.
 *
 * @param threads the most threads that it will be run on, each of which needs memory for transforms
 * @param sieveReach the largest limit that the sieve may be asked for, where there is a choice
 */
public record Allowance(long bytes, int threads, int sieveReach) {
    public static final Allowance NONE = new Allowance(0, 1, 0);

    Allowance less(long taken) {
        return new Allowance(bytes - taken, threads, sieveReach);
    }
}
