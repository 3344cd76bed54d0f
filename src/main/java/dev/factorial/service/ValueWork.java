package dev.factorial.service;

import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Room;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.function.Expression;
import dev.factorial.function.View;
import dev.factorial.modular.Workspace;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The plan for a value's digits. It trades speed for memory: first by the size of its transforms, then by threads. */
final class ValueWork extends LinePlan {
    /** A value with fewer limbs than this for each thread would not keep them busy. */
    private static final int LIMBS_FOR_A_THREAD = 16_384;

    private final ValueJob job;
    private final Radix radix;
    private final long limbs;

    /** Made when first needed, which it is not for a small value that is cached. */
    private @Nullable DigitsPlan digits;

    ValueWork(ValueJob job) {
        this.job = job;
        this.radix = job.radix();
        this.limbs = radix.limbsFor(job.expression().logarithmBound());
    }

    ValueJob job() {
        return job;
    }

    DigitsPlan digits() {
        DigitsPlan known = digits;
        if (known == null) {
            known = job.expression().digits(job.algorithm());
            digits = known;
        }
        return known;
    }

    @Override
    public double cost() {
        return digits().cost();
    }

    @Override
    public boolean isSmall() {
        return job.isSmall();
    }

    @Override
    @Nullable
    Key key() {
        return job.isShared() ? new Key.OfView(job.expression(), View.VALUE, BigInteger.valueOf(job.base())) : null;
    }

    @Override
    long resultBytes() {
        return Limbs.footprint(limbs);
    }

    @Override
    long textBytes() {
        Expression expression = job.expression();
        return (long) (Math.max(0, expression.logarithmBound()) / Math.log(job.base()))
                + 2
                + expression.sign().length();
    }

    @Override
    int usefulThreads(int threads) {
        return (int) Math.max(1, Math.min(threads, limbs / LIMBS_FOR_A_THREAD));
    }

    @Override
    Result.Line run(Calculator calculator, Workspace workspace, Estimate estimate) {
        return new Result.OneNumber(
                job.expression().sign(), calculator.compute(this, estimate.room(), workspace.team()));
    }

    @Override
    Estimate within(long budget, int threads) {
        for (int team = usefulThreads(threads); ; team /= 2) {
            Estimate chosen = ample(team);
            if (chosen.bytes() > budget) {
                chosen = chosen.orLeaner(oneGrid(team));
            }
            if (chosen.bytes() > budget) {
                chosen = chosen.orLeaner(halved(team));
            }
            if (chosen.bytes() <= budget || team == 1) {
                return chosen;
            }
        }
    }

    Estimate ample(int threads) {
        long kept = (long) (digits().keptShare() * (double) resultBytes());
        return new Estimate(threads, Room.AMPLE, Room.bytesFor(limbs, true, threads) + kept, otherBytes());
    }

    /** With a square as the longest product, if it can be one. */
    Optional<Estimate> oneGrid(int threads) {
        return withLastSquare(threads, square -> Optional.of(Room.toSquare(square)));
    }

    /** With the last square done in halves, if there is one and it is long enough. */
    Optional<Estimate> halved(int threads) {
        return withLastSquare(threads, Room::toHalve);
    }

    private Optional<Estimate> withLastSquare(int threads, LongFunction<Optional<Room>> roomFor) {
        return digits().lastSquare().flatMap(last -> {
            double stored =
                    job.expression().logarithmBound() - Products.zeros(radix, last.exponents()) * Math.log(job.base());
            long square = radix.limbsFor(Math.max(0, stored - last.leastFactor()));
            long factor = radix.limbsFor(Math.min(stored, last.mostFactor()));
            return roomFor.apply(square)
                    .map(room -> new Estimate(
                            threads,
                            room,
                            room.bytesFor(radix.limbsFor(stored), square, factor, threads),
                            otherBytes()));
        });
    }

    private long otherBytes() {
        long lastPage = Math.min(resultBytes(), Buffers.SLAB_BYTES);
        return Estimate.withScratch(lastPage + digits().listBytes());
    }

    @Override
    public String toString() {
        return job.toString();
    }
}
