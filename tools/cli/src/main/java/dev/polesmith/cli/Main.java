package dev.polesmith.cli;

import dev.polesmith.engine.Engines;
import dev.polesmith.generate.Generator;
import dev.polesmith.source.Refusal;
import dev.polesmith.text.Words;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
        name = "polesmith",
        description = "Designs recursive filters and writes them as Csound, SuperCollider, Pd and Java source.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a check failed",
            "2:bad spec, file or usage",
            "3:a needed engine, compiler or header is missing"
        })
public final class Main {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"polesmith " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    final Console console;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] arguments) {
        // Picocli writes the locale's own digits into the completion script.
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        trimLibraries();
        if (generates(arguments)) {
            Generator.warmUp();
        }
        System.exit(
                run(new Console(writer(new StandardOutput()), writer(System.err), Engines.ofThisMachine()), arguments));
    }

    /** Keeps the libraries from loading what no command uses: logging, Groovy's closures, dates and SQL types. */
    private static void trimLibraries() {
        System.setProperty("org.freemarker.loggerLibrary", "none");
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /** Runs a command, and returns its exit code. */
    public static int run(Console console, String... arguments) {
        int code = commands(console, arguments)
                .registerConverter(Path.class, FileName::path)
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((fault, typed) -> misuse(console, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(console, fault))
                .execute(arguments);
        if (console.out().checkError()) {
            String cure = "check the free space where they go";
            code = failure(console, new Refusal("standard output", "the results could not be written", cure));
        }
        console.err().flush();
        return code;
    }

    /** Picocli reads every command's annotations as it is added, so {@code generate} goes without the others. */
    private static CommandLine commands(Console console, String[] arguments) {
        CommandLine commands = new CommandLine(new Main(console)).addSubcommand(new GenerateCommand());
        if (generates(arguments)) {
            return commands;
        }
        return commands.addSubcommand(new VerifyCommand())
                .addSubcommand(new InstallCommand())
                .addSubcommand(new ReportCommand())
                .addSubcommand(new DesignCommand())
                .addSubcommand(new ResponseCommand())
                .addSubcommand(new RenderCommand())
                .addSubcommand(new ImportCommand())
                .addSubcommand(new HelpCommands.New())
                .addSubcommand(new HelpCommands.Schema())
                .addSubcommand(new HelpCommands.Completion());
    }

    private static boolean generates(String[] arguments) {
        return arguments.length > 0 && arguments[0].equals("generate");
    }

    private static int misuse(Console console, CommandLine.ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        String name = command.getCommandSpec().qualifiedName();
        String cure = "see `" + name + " --help`";
        if (fault.getCause() instanceof Refusal refusal) {
            return failure(console, refusal);
        }
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched) {
            List<String> known = new ArrayList<>(command.getSubcommands().keySet());
            known.addAll(command.getCommandSpec().optionsMap().keySet());
            cure = Words.nearest(unmatched.getUnmatched().get(0), known)
                    .map(near -> "did you mean `" + near + "`?")
                    .orElse(cure);
        } else if (command.getParent() == null) {
            cure = "use " + Words.choices(command.getSubcommands().keySet()) + "; " + cure;
        }
        return failure(console, new Refusal(name, String.valueOf(fault.getMessage()), cure));
    }

    private static int failure(Console console, Exception fault) {
        if (fault instanceof Refusal) {
            console.err().print(fault.getMessage());
            return Exit.BAD_INPUT;
        }
        console.err().print("polesmith: internal error: " + fault + "\n  help: please report this, with the spec\n");
        return Exit.CHECK_FAILED;
    }
}
