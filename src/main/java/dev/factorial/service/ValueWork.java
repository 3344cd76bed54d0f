package dev.factorial.service;

import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.function.Expression;
import dev.factorial.function.View;
import dev.factorial.modular.Workspace;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The plan for a value's digits. */
final class ValueWork extends LinePlan {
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
        return RoomChoice.usefulThreads(limbs, threads);
    }

    @Override
    Result.Line run(Calculator calculator, Workspace workspace, Estimate estimate) {
        return new Result.OneNumber(
                job.expression().sign(), calculator.compute(this, estimate.room(), workspace.team()));
    }

    @Override
    Estimate within(long budget, int threads) {
        return rooms().within(budget, threads);
    }

    RoomChoice rooms() {
        DigitsPlan plan = digits();
        return new RoomChoice(
                radix, job.expression().logarithmBound(), plan.listBytes(), plan.keptShare(), plan.lastSquare());
    }

    @Override
    public String toString() {
        return job.toString();
    }
}
