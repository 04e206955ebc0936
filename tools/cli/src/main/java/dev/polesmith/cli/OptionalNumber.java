package dev.polesmith.cli;

import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps an option whose number may be left out from taking the file name after it. */
final class OptionalNumber implements IParameterPreprocessor {
    private static final String NUMBER = "[-+\u2212\u2013]?[\\d.,]*\\d *\\p{L}*";

    @Override
    @SuppressWarnings("JdkObsolete") // picocli passes a Stack.
    public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
        String fallback = ((OptionSpec) option).fallbackValue();
        boolean attached = "=".equals(info.get("separator"));
        if (!attached
                && !rest.isEmpty()
                && !rest.peek().equalsIgnoreCase(fallback)
                && !rest.peek().matches(NUMBER)) {
            rest.push(fallback);
        }
        return false;
    }
}
