package dev.polesmith.bench;

import dev.polesmith.cli.Console;
import dev.polesmith.cli.Main;
import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.engine.Engines;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.TargetId;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Polesmith's command line, run inside this process. */
final class Polesmith {
    private static final int BAD_INPUT = 2;

    private record Reply(int exitCode, String text) {}

    private Polesmith() {}

    /** Returns the folder that holds the target's files. A flag that {@code generate} refuses is no failure. */
    static Path generate(Path spec, TargetId target, List<String> flags, Path folder) throws Unavailable {
        List<String> words = new ArrayList<>(List.of("generate", spec.toString(), "-t", target.word()));
        words.addAll(List.of("-o", folder.toString()));
        words.addAll(flags);
        Reply reply = reply(words);
        Optional<String> refused = flags.stream().filter(reply.text()::contains).findFirst();
        if (reply.exitCode() == BAD_INPUT && refused.isPresent()) {
            throw new Unavailable("`generate` refuses `" + refused.get() + "`");
        }
        require(words, reply);
        return folder.resolve(target.word());
    }

    /** Returns the message if the target cannot run the spec, as stock hosts cannot oversample. */
    static Optional<String> tryToGenerate(Path spec, TargetId target, Path folder) {
        List<String> words = List.of("generate", spec.toString(), "-t", target.word(), "-o", folder.toString());
        Reply reply = reply(words);
        if (reply.exitCode() == BAD_INPUT) {
            return Optional.of(reply.text().lines().findFirst().orElse("").replaceFirst(".*error: ", ""));
        }
        require(words, reply);
        return Optional.empty();
    }

    /** Runs {@code verify} on files that have been generated, at the rate of the benchmarks. */
    static void verify(Path spec, List<TargetId> targets, Path folder) {
        String names = targets.stream().map(TargetId::word).collect(Collectors.joining(","));
        run(List.of("verify", spec.toString(), "-t", names, "--from", folder.toString(), "--rate", "" + Signals.RATE));
    }

    /** Runs a command that must succeed. */
    static void run(List<String> words) {
        require(words, reply(words));
    }

    static Design design(Path spec) {
        Messages messages = new Messages();
        return SourceText.read(spec, messages)
                .flatMap(source -> Designer.design(source, messages))
                .filter(design -> !messages.hasErrors())
                .orElseThrow(() -> new Failure(messages.text()));
    }

    private static void require(List<String> words, Reply reply) {
        if (reply.exitCode() != 0) {
            throw new Failure("`polesmith " + String.join(" ", words) + "` failed:\n" + reply.text());
        }
    }

    private static Reply reply(List<String> words) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        Console console = new Console(writer, writer, Engines.ofThisMachine(), () -> false);
        int exitCode = Main.run(console, words.toArray(String[]::new));
        return new Reply(exitCode, text.toString());
    }
}
