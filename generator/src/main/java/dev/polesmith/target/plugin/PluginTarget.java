package dev.polesmith.target.plugin;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.plan.CompiledRules;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.HostProfile.Skill;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.ContinuedFractions;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Sclang;
import dev.polesmith.target.Seal;
import dev.polesmith.target.ServerMemory;
import dev.polesmith.target.ServerWires;
import dev.polesmith.target.Target;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Writes a unit generator in C++, the class that calls it, and a CMake file that builds every plugin in its folder.
 * The class lives in the language of the given target, which knows the names that are taken there.
 */
public record PluginTarget(Target language) implements Target {
    /** C++'s keywords and macros in lower case, then the template's names. */
    private static final Set<String> RESERVED =
            Set.of(("alignas alignof and asm auto bitand bitor bool break case catch char class compl concept"
                            + " const consteval constexpr constinit continue decltype default delete do double else enum errno explicit export extern"
                            + " false far float for friend goto if inline int linux long mutable namespace near new noexcept not nullptr operator or"
                            + " private protected public register requires return short signed sizeof static std stdin stdout stderr struct switch"
                            + " template this throw true try typedef typeid typename typeof i386 interface small union unix unsigned using virtual void volatile while xor"
                            + " i count round substep fastTan fastTanh unit ft next retune clear isSpent finiteOrZero numberOr wrapped bitsOf kPi kInfinity")
                    .split(" ", -1));

    /** A control: its input on the unit, and its variable. */
    public record Input(int index, String variable, String argument, String initial, boolean audioRate) {}

    /** A convolution's taps. */
    public record Table(String tag, int size, List<String> rows) {}

    /** A delay line's array. */
    public record Line(String name, String size) {}

    /** The members of the filter's struct, and its work. */
    public record Code(
            List<CodeBlock> members,
            List<CodeBlock> setup,
            List<CodeBlock> tuning,
            List<CodeBlock> body,
            List<List<String>> fading,
            List<Line> lines,
            List<Table> tables,
            List<String> tan,
            List<String> tanh) {}

    /** What the templates read. {@code fixedRate} is empty where the plugin follows the rate. */
    public record Model(
            Header header,
            String name,
            String mark,
            String fixedRate,
            int wires,
            String memory,
            Sclang.Channels sound,
            List<String> inputs,
            List<Input> controls,
            List<Input> slow,
            List<Input> signals,
            List<String> results,
            Code code) {}

    @Override
    public HostProfile rules() {
        Set<Skill> skills = Set.of(Skill.OVERSAMPLES, Skill.ITERATES, Skill.PIPELINED, Skill.SINGLE_WIRES);
        return new HostProfile(Precision.DOUBLE, CompiledRules.ALL, 0, skills);
    }

    @Override
    public double usualDecibels(boolean hard) {
        return -130;
    }

    @Override
    public List<FileKind> files() {
        return List.of(
                new FileKind("%s.cpp", "// %s", false),
                new FileKind("%s.sc", "// %s", false),
                new FileKind("CMakeLists.txt", "# %s", true));
    }

    @Override
    public List<String> largeTemplates() {
        return List.of("supercollider-plugin/unit");
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return language.meaningOf(name);
    }

    @Override
    public boolean admits(Design design, Program program, boolean named, Messages messages) {
        if (design.name().length() > Sclang.LONGEST_NAME) {
            messages.unable(
                    named,
                    design.spec().name().place(),
                    "the SuperCollider server takes no plugin whose name has more than " + Sclang.LONGEST_NAME
                            + " letters",
                    "shorten `name`");
            return false;
        }
        ServerWires.warn(design, wires(design, program), messages);
        ServerMemory.of(design, Double.BYTES).warn(design, messages);
        return true;
    }

    /** A unit has all its signal inputs at once. */
    private static int wires(Design design, Program program) {
        Spec spec = design.spec();
        return ServerWires.SPARE + program.signalArguments().size() + spec.channels() * spec.outputCount();
    }

    @Override
    public List<GeneratedFile> write(Design design, Program program, Performance performance, Options options) {
        CppPrinter printer = new CppPrinter(new Names(program, RESERVED, variable -> false));
        Names arguments = new Names(program, Sclang.RESERVED, variable -> true);
        List<Input> controls = new ArrayList<>();
        program.controls()
                .forEach((control, variable) -> controls.add(new Input(
                        controls.size() + program.inputs().size(),
                        printer.print(variable),
                        arguments.of(variable),
                        Numbers.exact(control.initial()),
                        control.audioRate())));
        Spec spec = design.spec();
        Model model = new Model(
                Header.of(design, options, "-t supercollider-plugin", 96, PluginTarget::escape),
                design.name(),
                Seal.BLANK,
                spec.sampleRate().isPresent() ? Numbers.exact(spec.nominal().rate()) : "",
                ServerWires.setting(wires(design, program)),
                ServerMemory.of(design, Double.BYTES).setting(),
                Sclang.Channels.of(design.spec(), program, arguments),
                printer.each(program.inputs()),
                controls,
                Lists.filter(controls, control -> !control.audioRate()),
                Lists.filter(controls, Input::audioRate),
                printer.each(program.outputs()),
                code(program, printer));
        return List.of(
                options.file(design.name() + ".cpp", "supercollider-plugin/unit", model),
                options.file(design.name() + ".sc", "supercollider-plugin/class", model),
                options.file("CMakeLists.txt", "supercollider-plugin/cmake", model));
    }

    private static Code code(Program program, CppPrinter printer) {
        List<Kernel.Line> delays = Lists.flatMap(program.kernels(), Kernel::lines);
        return new Code(
                CodeBlock.of(program.paragraphs(), statement -> members(statement, printer)),
                work(program, Rate.SETUP, printer),
                work(program, Rate.CONTROL, printer),
                work(program, Rate.AUDIO, printer),
                printer.fading(program.kernels()),
                Lists.map(delays, line -> new Line(printer.print(line.variable()), printer.print(line.size()))),
                Lists.map(program.convolutions(), PluginTarget::table),
                ContinuedFractions.tan(program),
                ContinuedFractions.tanh(program, "std::exp"));
    }

    private static Table table(Convolution fir) {
        return new Table(fir.tag(), fir.taps().size(), Numbers.rows(fir.taps(), Numbers::real, ", ", ","));
    }

    private static List<String> members(Statement statement, CppPrinter printer) {
        if (statement instanceof Statement.Loop loop) {
            return Lists.map(loop.kernel().states(), state -> "double " + printer.assign(state.variable(), Expr.ZERO));
        }
        if (!(statement instanceof Statement.Let let) || let.rate() == Rate.AUDIO) {
            return List.of();
        }
        boolean known = let.rate() == Rate.CONSTANT;
        String type = known ? "static constexpr double " : "double ";
        return List.of(type + printer.assign(let.variable(), known ? let.value() : Expr.ZERO));
    }

    private static List<CodeBlock> work(Program program, Rate rate, CppPrinter printer) {
        Function<Statement, List<String>> print = each -> each instanceof Statement.Let let && rate != Rate.AUDIO
                ? List.of(printer.assign(let.variable(), let.value()))
                : printer.lines(each);
        return CodeBlock.of(program.paragraphs(), each -> each.rate() == rate ? print.apply(each) : List.of());
    }

    /** In C++ a backslash at the end of a comment, also as a trigraph, takes the next line into it. */
    private static String escape(String text) {
        return Sclang.escape(text).replaceAll("(\\\\|\\?\\?/)$", "$1.");
    }
}
