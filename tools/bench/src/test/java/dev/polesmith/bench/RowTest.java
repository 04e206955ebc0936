package dev.polesmith.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RowTest {
    private static final Figure SHORT = new Figure.Elapsed(1);
    private static final Figure LONG = new Figure.Elapsed(3);

    private static String outcome(Figure ours, Figure peers, Goal goal) {
        return new Row("work", "peer", ours, peers, goal).outcome();
    }

    @Test
    void aSpeedIsAFloorAndACostACeiling() {
        assertThat(outcome(SHORT, LONG, new Goal.Speed(3))).isEqualTo("met");
        assertThat(outcome(SHORT, LONG, new Goal.Speed(3.1))).isEqualTo("missed");
        assertThat(outcome(LONG, SHORT, new Goal.Cost(3))).isEqualTo("met");
        assertThat(outcome(LONG, SHORT, new Goal.Cost(2.9))).isEqualTo("missed");
    }

    @Test
    void aMissingPeerGivesItsReason() {
        assertThat(outcome(SHORT, new Figure.Missing("no faust"), new Goal.Speed(2)))
                .isEqualTo("not measured: no faust");
    }

    @Test
    void runningOutOfHeapMissesTheGoal() {
        assertThat(outcome(new Figure.OutOfHeap(), LONG, new Goal.Cost(10))).isEqualTo("missed");
    }
}
