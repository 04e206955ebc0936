package dev.polesmith.bench;

/** The peer of the generated ladder: the same equations, with {@code Math.tanh} and Newton's method to convergence. */
public final class NewtonLadder {
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_ROUNDS = 50;

    private final double gain;
    private final double[] state = new double[4];

    public NewtonLadder(double sampleRate) {
        double g = Math.tan(Math.PI * Specs.CUTOFF / sampleRate);
        gain = g / (1 + g);
    }

    public void process(double[] in, double[] out, int offset, int length) {
        double g = gain;
        double loopGain = Specs.FEEDBACK * g * g * g * g;
        double linear = 1 / (1 + loopGain);
        double s1 = state[0];
        double s2 = state[1];
        double s3 = state[2];
        double s4 = state[3];
        for (int i = offset; i < offset + length; i++) {
            double push1 = g * -s1;
            double push2 = g * (s1 - s2);
            double push3 = g * (s2 - s3);
            double push4 = g * (s3 - s4);
            double target = in[i] - Specs.FEEDBACK * (s4 + push4 + g * (push3 + g * (push2 + g * push1)));
            double step1 = g * solve(target, loopGain, target * linear) + push1;
            double step2 = g * step1 + push2;
            double step3 = g * step2 + push3;
            double step4 = g * step3 + push4;
            out[i] = s4 + step4;
            s1 += 2 * step1;
            s2 += 2 * step2;
            s3 += 2 * step3;
            s4 += 2 * step4;
        }
        state[0] = s1;
        state[1] = s2;
        state[2] = s3;
        state[3] = s4;
    }

    /** The tanh of the u for which u + loopGain tanh u = target. The slope is at least 1, so the residual bounds the error. */
    private static double solve(double target, double loopGain, double start) {
        double u = start;
        double shaped = Math.tanh(u);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double residual = u + loopGain * shaped - target;
            if (Math.abs(residual) <= TOLERANCE) {
                break;
            }
            u -= residual / (1 + loopGain * (1 - shaped * shaped));
            shaped = Math.tanh(u);
        }
        return shaped;
    }
}
