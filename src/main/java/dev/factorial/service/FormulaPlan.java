package dev.factorial.service;

import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.formula.Inquiry;
import dev.factorial.formula.Outcome;
import dev.factorial.formula.Solution;
import dev.factorial.formula.Solution.LongNumbers;
import dev.factorial.formula.Unanswerable;
import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.function.View;
import dev.factorial.modular.Workspace;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The plan for a formula's answer. Its result is {@link Lease#formula}. */
public final class FormulaPlan extends LinePlan {
    private final Inquiry inquiry;
    private final Solution solution;
    private final int threads;

    /** Null if no long numbers are multiplied. */
    private final @Nullable RoomChoice rooms;

    /** @param threads the most that its remainders were planned for */
    FormulaPlan(Inquiry inquiry, Solution solution, int threads) {
        this.inquiry = inquiry;
        this.solution = solution;
        this.threads = solution.bytes() > 0 ? threads : Integer.MAX_VALUE;
        LongNumbers numbers = solution.longNumbers();
        this.rooms = numbers == null
                ? null
                : new RoomChoice(
                        Radix.of(numbers.base(), numbers.logarithm()),
                        numbers.logarithm(),
                        numbers.listBytes() + solution.bytes(),
                        numbers.keptShare(),
                        numbers.lastSquare());
    }

    /** Present if the answer is a long whole number, and its logarithm shows how long. */
    public Optional<Long> digitCount() {
        LongNumbers numbers = solution.longNumbers();
        return numbers == null || inquiry.view() != View.VALUE
                ? Optional.empty()
                : numbers.digitCount().get();
    }

    /** Of a whole number whose digits can be counted. */
    public boolean isNegative() {
        LongNumbers numbers = solution.longNumbers();
        return numbers != null && numbers.isNegative();
    }

    /** Present if it was so cheap that planning has found it. */
    Optional<Result.OfFormula> known() {
        return Optional.ofNullable(solution.known()).map(this::resultOf);
    }

    @Override
    public long textBytes() {
        return solution.textBytes();
    }

    @Override
    public double cost() {
        return solution.cost();
    }

    /** Short work that planning has not finished may need more precision than its price allows for. */
    @Override
    public boolean isSmall() {
        LongNumbers numbers = solution.longNumbers();
        return numbers == null ? solution.known() != null : numbers.isSmall();
    }

    @Override
    Key key() {
        return new Key.OfFormula(inquiry.name());
    }

    @Override
    long resultBytes() {
        if (rooms == null || inquiry.view() != View.VALUE) {
            return textBytes();
        }
        return Limbs.footprint(rooms.radix()
                .limbsFor((double) textBytes() * Math.log(rooms.radix().base())));
    }

    @Override
    int mostThreads() {
        return threads;
    }

    @Override
    int usefulThreads(int team) {
        return rooms == null ? 1 : RoomChoice.usefulThreads(rooms.limbs(), team);
    }

    @Override
    Estimate within(long budget, int team) {
        return rooms == null
                ? Estimate.outsideBuffers(Math.min(team, threads), solution.bytes())
                : rooms.within(budget, Math.min(team, threads));
    }

    @Override
    Result.Line run(Calculator calculator, Workspace workspace, Estimate estimate) {
        Radix radix = rooms == null ? Radix.of(10) : rooms.radix();
        try {
            return resultOf(calculator.compute(solution.method(), radix, estimate.room(), workspace));
        } catch (Unanswerable refused) {
            throw Refusal.of(refused, inquiry);
        } catch (Unreadable ofATerm) {
            throw new Refusal(Refusal.Reason.UNDEFINED, String.valueOf(ofATerm.getMessage())).about(inquiry);
        }
    }

    private Result.OfFormula resultOf(Outcome outcome) {
        return new Result.OfFormula(new FormulaResult(outcome, textBytes()));
    }

    @Override
    public String toString() {
        return "The formula " + inquiry.name();
    }
}
