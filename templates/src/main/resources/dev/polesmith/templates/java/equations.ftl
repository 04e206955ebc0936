<#-- The solver of a diagram's response. -->
<#assign Complex = response.complex Equations = response.equations biased = response.diagrams?filter(diagram -> diagram.biased)?has_content>

    /** Linear equations: each signal is a block's response times a weighted sum of signals. */
    private static final class ${Equations} {
        private final ${Complex}[][] rows;
        private final double[] inputs;
<#if biased>
        private final double[] offsets;
</#if>
        private int current;
        private ${Complex} response;

        ${Equations}(int count) {
            rows = new ${Complex}[count][count + 1];
            inputs = new double[count];
<#if biased>
            offsets = new double[count];
</#if>
        }

        void input(int signal) {
            define(signal, ${Complex}.ONE);
            inputs[signal] = 1.0;
        }

        /** Starts a signal's equation. It is scaled, since an integrator's response is huge near 0 Hz. */
        ${Equations} define(int signal, ${Complex} own) {
            double scale = 1.0 / Math.max(1.0, own.size());
            java.util.Arrays.fill(rows[signal], ${Complex}.ZERO);
            rows[signal][signal] = new ${Complex}(scale, 0.0);
            current = signal;
            response = own.times(scale);
            return this;
        }

        ${Equations} reads(int source, double weight) {
            rows[current][source] = rows[current][source].minus(response.times(weight));
            return this;
        }
<#if biased>

        void adds(double offset) {
            offsets[current] = offset;
        }

        /** Takes a step of Newton's method that cannot leap across a shaper's knee, and tells whether anything moved. */
        boolean movesToRest(double[] rest) {
            ${Complex}[] goals = solve(offsets);
            boolean moved = false;
            for (int i = 0; i < rest.length; i++) {
                double most = (1.0 + Math.abs(rest[i])) / 2.0;
                double step = Math.max(-most, Math.min(most, goals[i].re - rest[i]));
                rest[i] += step;
                moved |= Math.abs(step) > 1.0e-13;
            }
            return moved;
        }
</#if>

        ${Complex} gain(int signal) {
            return solve(inputs)[signal];
        }

        /** Gaussian elimination, with the largest pivot of each column. */
        private ${Complex}[] solve(double[] given) {
            int count = rows.length;
            for (int i = 0; i < count; i++) {
                rows[i][count] = new ${Complex}(given[i], 0.0);
            }
            for (int i = 0; i < count; i++) {
                for (int other = i + 1; other < count; other++) {
                    if (rows[other][i] != ${Complex}.ZERO && rows[other][i].size() > rows[i][i].size()) {
                        ${Complex}[] larger = rows[other];
                        rows[other] = rows[i];
                        rows[i] = larger;
                    }
                }
                for (int other = i + 1; other < count; other++) {
                    if (rows[other][i] != ${Complex}.ZERO) {
                        subtract(rows[other], rows[i], i);
                    }
                }
            }
            ${Complex}[] signals = new ${Complex}[count];
            for (int i = count - 1; i >= 0; i--) {
                ${Complex} sum = rows[i][count];
                for (int later = i + 1; later < count; later++) {
                    sum = sum.minus(rows[i][later].times(signals[later]));
                }
                signals[i] = sum.over(rows[i][i]);
            }
            return signals;
        }

        private static void subtract(${Complex}[] row, ${Complex}[] pivot, int column) {
            ${Complex} share = row[column].over(pivot[column]);
            for (int i = column + 1; i < row.length; i++) {
                if (pivot[i] != ${Complex}.ZERO) {
                    row[i] = row[i].minus(share.times(pivot[i]));
                }
            }
        }
    }
