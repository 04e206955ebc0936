package dev.polesmith.target.c;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.CompiledRules;
import dev.polesmith.plan.Glides;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.HostProfile.Skill;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CFunctions;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.ContinuedFractions;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.PluginBase;
import dev.polesmith.target.TakenNames;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes one header, for C99 and C++, that allocates nothing. */
public final class CTarget implements PluginBase {
    /** The templates' own parameters, locals and members, and the functions that a local would hide. */
    private static final Set<String> TEMPLATE_NAMES = Set.of(
            ("f i c in out work count start length round substep stateFloor retuneDue gliding ready memory memoryUsed channels"
                            + " copies from to memcmp tan atan tanh sinh sqrt exp log pow sin cos fabs floor memcpy memset")
                    .split(" ", -1));

    /** A block's arrays lie on the stack, so where there are more than this many the block is shorter. */
    private static final int MANY_BUFFERS = 32;

    private static final Set<String> TAKEN = TakenNames.of(CTarget.class);

    /** A control, with its member of the struct. At audio rate it also has a parameter, and a buffer if it is read. */
    public record Knob(CFunctions.Setter setter, String member, String parameter, String buffer) {}

    /** A convolution's taps. */
    public record Table(String tag, int size, List<String> rows) {}

    /** The work of one rate, after the constants that it reads. */
    public record Work(List<String> constants, List<CodeBlock> blocks) {}

    /** The small functions that are called, and the bodies of two of them. */
    public record Helpers(List<String> called, List<String> tan, List<String> tanh) {}

    /** The arrays that the loops of one block share, and those of them that hold each input and each output. */
    public record Buffers(int length, List<String> all, List<String> inputs, List<String> outputs) {}

    /** What the templates read. Each list in {@code states} is one kernel's, and {@code sweeps} says whether a loop computes coefficients. */
    public record Model(
            Header header,
            CFunctions api,
            List<Knob> controls,
            List<Knob> signals,
            List<CodeBlock> members,
            List<List<String>> states,
            DelayMemory memory,
            List<Table> tables,
            Work setup,
            Work tuning,
            Buffers buffers,
            CLoops.Schedule passes,
            boolean sweeps,
            Helpers helpers) {}

    @Override
    public HostProfile rules() {
        Set<Skill> skills =
                Set.of(Skill.FRACTIONAL_RATES, Skill.OVERSAMPLES, Skill.ITERATES, Skill.PIPELINED, Skill.SINGLE_WIRES);
        return new HostProfile(Precision.DOUBLE, CompiledRules.ALL, 0, skills);
    }

    @Override
    public double usualDecibels(boolean hard) {
        return -130;
    }

    @Override
    public List<FileKind> files() {
        return List.of(new FileKind("%s.h", "// %s", false));
    }

    @Override
    public List<String> largeTemplates() {
        return List.of("c/header", "c/copy");
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return Character.isUpperCase(name.charAt(0)) && TAKEN.contains(name)
                ? Optional.of("a macro or type of C's library")
                : Optional.empty();
    }

    @Override
    public List<GeneratedFile> write(Design design, Program program, Performance performance, Options options) {
        return writeFor("c", design, program, performance, options);
    }

    @Override
    public List<GeneratedFile> writeFor(
            String plugin, Design design, Program program, Performance performance, Options options) {
        Set<String> reserved = new HashSet<>(TAKEN);
        reserved.addAll(TEMPLATE_NAMES);
        CPrinter printer = new CPrinter(design.name(), program, new Names(program, reserved, variable -> false));
        CFunctions api = CFunctions.of(design, program);
        CLoops loops = new CLoops(program, printer);
        List<Knob> knobs = knobs(api, program, printer, loops, reserved);
        List<List<Var>> states =
                Lists.map(program.kernels(), kernel -> Lists.map(kernel.states(), Kernel.State::variable));
        Model model = new Model(
                Header.of(design, options, "-t " + plugin, 96, CFunctions::escape),
                api,
                knobs,
                Lists.filter(knobs, knob -> knob.setter().audioRate()),
                CodeBlock.of(program.paragraphs(), statement -> members(statement, printer.atRest())),
                Lists.map(Lists.filter(states, each -> !each.isEmpty()), printer::each),
                DelayMemory.of(program, printer),
                Lists.map(program.convolutions(), CTarget::table),
                work(program, Rate.SETUP, printer),
                work(program, Rate.CONTROL, printer.atRest()),
                new Buffers(
                        loops.buffers().size() > MANY_BUFFERS ? 16 : 64,
                        loops.buffers(),
                        Lists.map(program.inputs(), loops::buffer),
                        api.copy().several() ? Lists.map(program.outputs(), loops::buffer) : List.of()),
                loops.schedule(),
                loops.sweeps(),
                new Helpers(
                        printer.helpers(), ContinuedFractions.tan(program), ContinuedFractions.tanh(program, "exp")));
        return List.of(options.file(design.name() + ".h", "c/header", model));
    }

    private static List<Knob> knobs(
            CFunctions api, Program program, CPrinter printer, CLoops loops, Set<String> reserved) {
        Set<String> used = new HashSet<>(reserved);
        List<Var> variables = List.copyOf(program.controls().values());
        return Lists.map(api.controls(), setter -> {
            Var variable = variables.get(setter.index());
            String parameter = variable.name();
            while (!used.add(parameter)) {
                parameter += "Values";
            }
            return new Knob(
                    setter,
                    printer.name(variable),
                    parameter,
                    setter.audioRate() && program.reads(variable) ? loops.buffer(variable) : "");
        });
    }

    private static List<String> members(Statement statement, CPrinter printer) {
        List<Var> kept = Lists.filter(statement.writes(), printer::isMember);
        return Lists.concat(
                memory(statement, printer), Lists.map(kept, value -> "double " + printer.name(value) + ";"));
    }

    private static List<String> memory(Statement statement, CPrinter printer) {
        return statement.match(
                let -> List.of(),
                loop -> Lists.concat(
                        Lists.map(loop.kernel().states(), state -> "double " + printer.name(state.variable()) + ";"),
                        Lists.map(
                                loop.kernel().lines(), line -> "size_t " + printer.name(line.variable()) + "_start;")),
                convolve -> List.of(
                        "double history_%s[2 * %s];"
                                .formatted(
                                        convolve.convolution().tag(),
                                        convolve.convolution().taps().size()),
                        "int newest_%s;".formatted(convolve.convolution().tag())),
                Statement.Call::unknown);
    }

    private static Table table(Convolution fir) {
        return new Table(fir.tag(), fir.taps().size(), Numbers.rows(fir.taps(), Numbers::real, ", ", ","));
    }

    /** Retuning also gives the coefficients that glide their values at rest. */
    private static Work work(Program program, Rate rate, CPrinter printer) {
        Function<Statement, List<Statement>> due =
                each -> rate == Rate.CONTROL && printer.glides().holds(each)
                        ? List.of(new Statement.Let(each.writes().get(0), Glides.atRest(each)))
                        : each.rate() == rate ? List.of(each) : List.of();
        List<Var> reads = Lists.flatMap(Lists.flatMap(program.statements(), due), Statement::reads);
        return new Work(
                printer.constants(reads),
                CodeBlock.of(
                        program.paragraphs(),
                        each -> Lists.flatMap(
                                due.apply(each), step -> Lists.concat(setOff(each, printer), printer.lines(step)))));
    }

    /** A new goal sets a glide off. */
    private static List<String> setOff(Statement statement, CPrinter printer) {
        return Glides.Glide.of(statement).stream()
                .map(glide -> "f->gliding |= " + printer.print(glide.goal()) + " != f->"
                        + printer.name(glide.previous()) + ";")
                .toList();
    }
}
