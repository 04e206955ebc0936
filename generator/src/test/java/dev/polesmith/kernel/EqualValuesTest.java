package dev.polesmith.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EqualValuesTest {
    @Test
    void findsWhatIsEqualByAlgebraAndNothingThatIsOnlyClose() {
        Expr g = new Var("g", "", Rate.LOOP);
        Expr gain = new Var("gain", "", Rate.LOOP);
        Expr lowpass = g.over(Expr.ONE.plus(g));
        EqualValues values = new EqualValues(value -> value.equals(gain) ? Expr.ONE.over(g.plus(Expr.ONE)) : value);
        Expr close = g.over(Expr.of(Math.nextUp(1.0)).plus(g));
        Expr shaped = Op.TANH.of(lowpass);

        assertThat(values.first(lowpass)).isEqualTo(lowpass);
        assertThat(values.first(Expr.ONE.plus(gain.negated()))).isEqualTo(lowpass);
        assertThat(values.first(gain.halved().times(g.plus(g)))).isEqualTo(lowpass);
        assertThat(values.first(close)).isEqualTo(close);
        assertThat(values.first(shaped)).isEqualTo(shaped);
        assertThat(values.first(lowpass.negated())).isEqualTo(lowpass.negated());
    }
}
