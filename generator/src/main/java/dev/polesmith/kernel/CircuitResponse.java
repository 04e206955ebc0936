package dev.polesmith.kernel;

import dev.polesmith.design.Design;
import java.util.List;

/**
 * The steps that give a filter's response to small signals, from the controls' values and {@link ResponseFormula#W}.
 * Smoothing has arrived, LFOs stand in their middle and followers at 0.
 *
 * @param gains one for each of the design's ports
 */
public record CircuitResponse(List<ResponseStep.Paragraph> paragraphs, List<Expr> gains) {
    public static CircuitResponse of(Design design) {
        return new ResponseBuilder(design).build();
    }
}
