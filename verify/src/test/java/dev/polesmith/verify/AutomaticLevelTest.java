package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.target.Performance;
import org.junit.jupiter.api.Test;

class AutomaticLevelTest {
    @Test
    void theLatencyThatMatchesAnOversampledBranchDoesNotCountAsASaturator() {
        Design design = Fixture.design("""
        chain:
          - type: parallel
            branches:
              - [{type: gain, gain: 40}]
              - [{type: ladder, cutoff: 500, saturation: tanh, oversample: 2}]
        instrument: {source: sine, notes: [A3]}
        """);

        assertThat(new Performance(design).level()).isBetween(0.002, 0.0025);
    }
}
