package dev.polesmith.report;

import dev.polesmith.design.Design;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Message;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Options;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;

/** One target's code. A target that cannot express the spec has no files, and its notes say why. */
public record CodeListing(String target, List<String> notes, List<Source> files) {
    /** The most characters of a file that the page holds. */
    private static final int LONGEST = 100_000;

    /** A file, or the start of it. {@code omitted} counts the lines that are left out, or is empty. */
    public record Source(String name, String size, String text, String omitted) {}

    /** The spec's targets, or the default ones. What the generator has to say goes to the messages as well. */
    static List<CodeListing> of(Design design, Messages messages) {
        List<TargetId> targets = new Request(List.of(), Options.DEFAULT).targetsFor(design.spec());
        return Lists.map(targets, target -> of(design, target, messages));
    }

    private static CodeListing of(Design design, TargetId target, Messages messages) {
        Messages own = new Messages();
        List<Source> files = Generator.generate(design, new Request(List.of(target), Options.DEFAULT), own).stream()
                .flatMap(output -> output.files().stream())
                .map(CodeListing::source)
                .toList();
        List<String> notes = new ArrayList<>();
        for (Message message : own.list()) {
            boolean skipped = message.severity() == Message.Severity.ERROR;
            String cause = skipped ? target.title() + " is skipped: " + message.cause() : message.cause();
            notes.add(sentence(cause) + " " + sentence(message.cure()));
            messages.report(
                    skipped ? Message.Severity.WARNING : message.severity(), message.place(), cause, message.cure());
        }
        return new CodeListing(Words.capitalised(target.title()), notes, files);
    }

    private static String sentence(String text) {
        return Words.capitalised(text) + ".";
    }

    private static Source source(GeneratedFile file) {
        String text = file.text();
        int end = text.length() <= LONGEST ? text.length() : text.lastIndexOf('\n', LONGEST) + 1;
        String omitted = end == text.length() ? "" : lines(text.substring(end));
        return new Source(file.name(), lines(text), text.substring(0, end), omitted);
    }

    private static String lines(String text) {
        return Words.count((int) text.lines().count(), "line");
    }
}
