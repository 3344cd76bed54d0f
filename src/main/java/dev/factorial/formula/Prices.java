package dev.factorial.formula;

import dev.factorial.formula.Term.Factor;
import dev.factorial.formula.Term.Floor;
import dev.factorial.formula.Term.Member;
import dev.factorial.formula.Term.Product;
import dev.factorial.formula.Term.Real;
import dev.factorial.formula.Term.Residue;
import dev.factorial.formula.Term.Series;
import dev.factorial.formula.Term.Sum;
import dev.factorial.function.Expression;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.List;

/**
 * What it costs to evaluate a term, in the units of {@link RemainderPlan#cost}. It walks the term as an {@link Evaluator}
 * would, but takes a range by a few of its terms. A term that the evaluator would refuse is mostly refused here.
 */
abstract class Prices {
    final Context context;
    private final Tally tally;

    /** What all the prices of one formula share, in whichever kind of number its parts are. */
    private static final class Tally {
        /** How often the part that is being priced is evaluated. */
        double repeats = 1;

        double terms;
        int depth;
        long bytes;
    }

    Prices(Context context) {
        this(context, new Tally());
    }

    private Prices(Context context, Tally tally) {
        this.context = context;
        this.tally = tally;
    }

    static Prices exact(Context context) {
        return new Exact(context, new Tally());
    }

    static Prices rounded(Context context, int bits) {
        return new Rounded(context, new Tally(), bits);
    }

    static Prices modulo(Context context, BigInteger m) {
        return new Modular(context, new Tally(), m);
    }

    abstract double ofForm(PowerProduct form, boolean isWhole);

    abstract double ofMember(Expression expression);

    /** One sum or product whose result is as long as this term's value. */
    abstract double ofOperation(Term result);

    double ofReal(Real real) {
        return 0;
    }

    boolean takesStep(Product step, Product term) {
        return true;
    }

    /** The most heap that one of the remainders priced so far takes. */
    final long bytes() {
        return tally.bytes;
    }

    final double of(Term term) {
        context.spend(Costs.OF_A_STEP / 4);
        if (term instanceof Product product) {
            boolean isTiny = Forms.bits(product.form()) <= Evaluator.TINY_BITS;
            double cost = isTiny ? 3 * Costs.OF_A_STEP : ofForm(product.numbers(), product.isWhole());
            for (Factor factor : product.others()) {
                cost += of(factor.base());
            }
            return cost
                    + (product.others().isEmpty() ? 0 : 2.0 * product.others().size() * ofOperation(term));
        } else if (term instanceof Sum sum) {
            return sum.terms().stream().mapToDouble(this::of).sum()
                    + sum.terms().size() * ofOperation(term);
        } else if (term instanceof Member member) {
            return ofMember(member.expression());
        } else if (term instanceof Series series) {
            return context.naming(series.part(), () -> ofSeries(series));
        } else if (term instanceof Residue residue) {
            return context.naming(
                    residue.part(), () -> new Modular(context, tally, residue.modulus()).of(residue.value()));
        } else if (term instanceof Floor floor) {
            return ofFloor(floor);
        }
        return term instanceof Real real ? ofReal(real) : Costs.OF_A_STEP;
    }

    double ofFloor(Floor floor) {
        return new Rounded(context, tally, Rounding.bitsFor(Solver.USUAL_DIGITS)).of(floor.argument())
                + Costs.ofSeries(Rounding.bitsFor(Solver.USUAL_DIGITS));
    }

    double ofSeries(Series series) {
        double count = (double) series.count();
        double outerRepeats = tally.repeats;
        tally.terms += outerRepeats * count;
        Simplifier.requireFewTerms(tally.terms, context.reading.tree());
        long[] samples = Sizes.samples(series, tally.depth++);
        tally.repeats = outerRepeats * count / samples.length;
        double ofSamples = 0;
        double ofHead = 0;
        for (long index : samples) {
            Term last = index == 0 || !series.isSum() ? Rational.ZERO : series.at(index - 1, context);
            double before = context.spent();
            Term term = series.at(index, context);
            Product step = Evaluator.step(last, term, context);
            double ofMaking = context.spent() - before;
            double alone = of(term);
            boolean isStep = step != null && takesStep(step, (Product) term);
            boolean isHead = index == 0 && samples.length > 1 && series.isSum();
            ofSamples += ofMaking
                    + (step != null && isStep
                            ? of(step) + 3 * ofOperation(step)
                            : isHead ? 0 : alone + ofOperation(term));
            ofHead = Math.max(ofHead, isStep || isHead ? alone : 0);
        }
        tally.repeats = outerRepeats;
        tally.depth--;
        double ofTree = tally.depth == 0 ? Math.min(count, 10) * ofOperation(series) : 0;
        return count * ofSamples / samples.length + ofHead + ofTree;
    }

    private static final class Exact extends Prices {
        private static final int MAX_UNTRIED_TERMS = 50_000;
        private static final int TRIED_TERMS = 500;
        private static final double COST_OF_A_TRIAL = 3e7;

        Exact(Context context, Tally tally) {
            super(context, tally);
        }

        @Override
        double ofForm(PowerProduct whole, boolean isWhole) {
            PowerProduct form = Forms.withCoprimeIntegers(whole, context);
            PowerProduct factorials = new PowerProduct(form.factorials(), List.of());
            boolean isSieved = ExactValues.suitsTheSieve(factorials, context);
            double ofIntegers = Forms.bits(new PowerProduct(List.of(), form.integers()));
            Sizes.Size size = new Sizes(context).ofForm(factorials, false);
            double bits = isSieved ? size.bits() : Forms.bits(factorials);
            ExactValues.requireShort(ofIntegers / 2, context);
            ExactValues.requireShort(
                    isSieved ? bits / (size.below() == 0 ? 1 : Sizes.MOST_OVERESTIMATE) : bits / 2, context);
            bits = Math.min(bits, ExactValues.MAX_BITS);
            double sieving = isSieved
                    ? 4 * Costs.OF_SIEVING * factorials.largestBase().doubleValue()
                    : Costs.ofGcd(bits / 2, bits / 2);
            return sieving + 2 * Costs.ofProduct(bits + ofIntegers, bits + ofIntegers) + Costs.ofGcd(bits, ofIntegers);
        }

        @Override
        double ofMember(Expression expression) {
            ExactValues.requireShort(expression.logarithmBound() / Math.log(2), context);
            return expression.described().isPresent()
                    ? ExactValues.costOf(expression)
                    : 20 * Costs.OF_SIEVING * expression.largestFactor().doubleValue();
        }

        @Override
        double ofOperation(Term result) {
            Sizes.Size size = new Sizes(context).of(result);
            double bits = Math.min(size.bits(), ExactValues.MAX_BITS) / 2;
            return size.below() == 0 ? Costs.ofProduct(bits, bits) : 2 * Costs.ofGcd(bits, bits);
        }

        /** Only its first terms show whether a long sum's denominators cancel, as those of 1/(k (k + 1)) do, or pile up. */
        @Override
        double ofSeries(Series series) {
            double cost = super.ofSeries(series);
            if (series.count() > MAX_UNTRIED_TERMS && super.tally.depth == 0) {
                Double growth = context.attempt(COST_OF_A_TRIAL, () -> growthOf(series));
                ExactValues.requireShort(growth == null ? 0 : growth * (double) series.count() / 2, context);
            }
            return cost;
        }

        /** In bits for a term. A few bits in all are only the numbers' own growth, which slows down. */
        private double growthOf(Series series) {
            int more = bitsOfFirst(2 * TRIED_TERMS, series) - bitsOfFirst(TRIED_TERMS, series);
            return more < TRIED_TERMS ? 0 : (double) more / TRIED_TERMS;
        }

        private int bitsOfFirst(int count, Series series) {
            try {
                return new ExactValues(context)
                        .of(new Series(series.isSum(), series.first(), count, series.terms(), series.part()))
                        .bits();
            } catch (Evaluator.NotRational later) {
                return 0;
            }
        }

        @Override
        boolean takesStep(Product step, Product term) {
            return ExactValues.isShortBeside(step, term);
        }
    }

    private static final class Rounded extends Prices {
        private final int bits;

        Rounded(Context context, Tally tally, int bits) {
            super(context, tally);
            this.bits = bits;
        }

        @Override
        double ofForm(PowerProduct form, boolean isWhole) {
            return Balls.costOf(form, bits);
        }

        @Override
        double ofMember(Expression expression) {
            return Balls.costOf(expression, bits);
        }

        @Override
        double ofOperation(Term result) {
            return Costs.ofBallOperation(bits);
        }

        @Override
        double ofReal(Real real) {
            return Balls.costOf(real, bits) + of(real.argument()) + of(real.exponent());
        }
    }

    private static final class Modular extends Prices {
        private final BigInteger m;

        Modular(Context context, Tally tally, BigInteger m) {
            super(context, tally);
            this.m = m;
        }

        @Override
        double ofForm(PowerProduct form, boolean isWhole) {
            if (Forms.terms(form) <= Forms.FEW_TERMS) {
                return Forms.powers(form).stream()
                        .mapToDouble(power -> 2
                                * Costs.ofModularPower(
                                        m.bitLength(), power.exponent().bitLength()))
                        .sum();
            }
            PowerProduct integral = form.times(ModularValues.sharedPart(form, isWhole, m, context));
            context.spend(ModularValues.costOfPlanning(form, m, context));
            return ModularValues.costOfPlanning(form, m, context)
                    + of(ModularValues.planned(() -> planner().ofProduct(integral), context));
        }

        @Override
        double ofMember(Expression expression) {
            return of(expression.modulo(planner()));
        }

        private RemainderPlanner planner() {
            return new RemainderPlanner(context.factored(m), context.bounds.allowance(), false);
        }

        private double of(RemainderPlan plan) {
            super.tally.bytes = Math.max(super.tally.bytes, plan.bytes());
            return plan.cost();
        }

        @Override
        double ofOperation(Term result) {
            return 3 * Costs.ofProduct(m.bitLength(), m.bitLength());
        }
    }
}
