package dev.polesmith.cli;

import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Joins a list of numbers again that the shell has split at the spaces after its commas. */
final class SpacedList implements IParameterPreprocessor {
    @Override
    public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
        while (words.size() > 1
                && words.peek().endsWith(",")
                && words.get(words.size() - 2).matches("(?i)[\\d.][\\d.,khz]*")) {
            words.push(words.pop() + " " + words.pop());
        }
        return false;
    }
}
