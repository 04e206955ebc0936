package dev.polesmith.report;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Operation;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The short texts in the drawing of a diagram. */
record BlockLabels(Diagram diagram, Setting setting) {
    private static final int LONGEST = 20;

    private static final Map<Operation, String> SIGNS =
            Map.of(Operation.ADD, " + ", Operation.SUBTRACT, " - ", Operation.MULTIPLY, "*", Operation.DIVIDE, "/");

    /** Empty for a part of an equation, and for what only the output's end needs to name. */
    String signal(int index) {
        Block block = diagram.block(index);
        boolean named = block.kind() == Block.Kind.INPUT || diagram.equations().containsKey(block.name());
        return named && !(block.name().equals("out") && diagram.outputs().contains(index))
                ? shortened(block.name())
                : "";
    }

    String output(int number) {
        return diagram.outputs().size() == 1 ? "out" : "out " + (number + 1);
    }

    /** What its box says. A sum or a product has none. */
    String function(int index) {
        Block.Kind kind = diagram.kind(index);
        return switch (kind) {
            case INPUT, PRODUCT -> "";
            case ONE -> "1";
            case SUM -> diagram.block(index).links().isEmpty() ? "0" : "";
            default -> kind.word();
        };
    }

    String tuning(int index) {
        Block block = diagram.block(index);
        boolean delays = block.kind() == Block.Kind.DELAY;
        if (!delays && block.kind().role() != Block.Role.FILTER) {
            return "";
        }
        Unit unit = delays ? Unit.MILLISECONDS : Unit.HERTZ;
        String text = block.tuning().show(unit).replace("'", "");
        return text.length() <= LONGEST ? text : "[" + unit.show(block.tuning().at(setting)) + "]";
    }

    /** Empty for 1. One that is too long to spell is its value at the setting, in brackets. */
    String gain(Term weight) {
        String text = spelled(weight)
                .filter(whole -> whole.length() <= LONGEST)
                .orElse("[" + Numbers.rounded(weight.at(setting), 4) + "]");
        return text.equals("1") ? "" : text.replace('-', '\u2212');
    }

    private static Optional<String> spelled(Term term) {
        if (term instanceof Term.Constant fixed) {
            return Optional.of(Numbers.rounded(fixed.value(), 4));
        }
        if (term instanceof Term.Mover mover) {
            return Optional.of(Words.lowerCamel(mover.control().name()));
        }
        if (term instanceof Term.Named named) {
            return Optional.of(Words.lowerCamel(named.name()));
        }
        if (term instanceof Term.Applied applied) {
            return spelled(applied.operation(), applied.operands());
        }
        return term instanceof Term.Damping ? Optional.of("damping") : Optional.empty();
    }

    private static Optional<String> spelled(Operation operation, List<Term> operands) {
        if (operation == Operation.NEGATE) {
            return operand(operands.get(0), " ").map(text -> "-" + text);
        }
        boolean adds = operation == Operation.ADD || operation == Operation.SUBTRACT;
        return Optional.ofNullable(SIGNS.get(operation))
                .flatMap(sign -> operand(operands.get(0), adds ? "" : " ")
                        .flatMap(left -> operand(operands.get(1), operation == Operation.DIVIDE ? " */" : " ")
                                .map(right -> left + sign + right)));
    }

    /** In brackets if it holds one of these characters. Only a sum has spaces. */
    private static Optional<String> operand(Term term, String loose) {
        return spelled(term)
                .map(text -> text.chars().anyMatch(letter -> loose.indexOf(letter) >= 0) ? "(" + text + ")" : text);
    }

    private static String shortened(String name) {
        String line = Words.oneLine(name);
        return line.length() <= LONGEST ? line : line.substring(0, LONGEST - 1) + "\u2026";
    }
}
