package dev.polesmith.target.supercollider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.Var;
import org.junit.jupiter.api.Test;

class UsedOnceTest {
    @Test
    void aValueKeepsItsSlotIfItIsReadTwiceOrAfterItsStateHasChanged() {
        Scope scope = new Scope("", equation -> {});
        Var first = scope.state("first");
        Var second = scope.state("second");
        Expr twice = scope.let("twice", first.plus(second));
        Expr early = scope.let("early", first.halved());
        Expr stale = scope.let("stale", first.doubled());
        Expr late = scope.let("late", stale.plus(second));
        scope.next(first, early.plus(twice), Expr.ZERO);
        scope.next(second, late, Expr.ZERO);
        assertThat(UsedOnce.of(scope.kernel(scope.signal("out"), twice.negated())))
                .map(Var::name)
                .containsExactlyInAnyOrder("early", "late");
    }
}
