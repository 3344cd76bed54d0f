package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The map x → factor · x + addend, which is the triangular matrix (factor, addend; 0, 1). Its methods use it up.
 *
 * @param factor null if the map is only ever applied to 0, which spares the products that would make it
 */
public record AffineMap(@Nullable Limbs factor, Limbs addend) {
    /** This map and then the next: f₂ · (f₁ · x + a₁) + a₂ = f₂ f₁ · x + (f₂ a₁ + a₂). Both are used up. */
    public AffineMap then(AffineMap next, Multiplier multiplier, Team team) {
        Limbs nextFactor = Objects.requireNonNull(next.factor);
        Limbs bothFactors = null;
        if (factor != null) {
            bothFactors = multiplier.multiply(factor, nextFactor, team);
            factor.release(team);
        }
        Limbs scaled = multiplier.multiplyAndRelease(addend, nextFactor, team);
        Limbs sum = new ShiftedSum().plus(scaled, 0).plus(next.addend, 0).total(multiplier.base(), team);
        scaled.release(team);
        next.addend.release(team);
        return new AffineMap(bothFactors, sum);
    }

    /** The same map, for applying to 0 only. */
    public AffineMap withoutFactor(Team team) {
        if (factor != null) {
            factor.release(team);
        }
        return new AffineMap(null, addend);
    }
}
