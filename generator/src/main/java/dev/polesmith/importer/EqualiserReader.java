package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the commands of an equaliser's file, and of the files that it includes, for one channel. */
final class EqualiserReader {
    private static final int MAX_INCLUDES = 64;

    private final ImportOptions options;
    private final Messages messages;
    private final ImportedStages stages = new ImportedStages("equaliser settings (Equalizer APO, AutoEq or REW)");
    private final List<Command.Filter> filters = new ArrayList<>();
    private final List<Place> off = new ArrayList<>();
    private final Set<Channel> named = new LinkedHashSet<>();
    private final Deque<Path> open = new ArrayDeque<>();

    /** The chosen channel, as the file names it. */
    private final Optional<Channel> channel;

    private EqualiserReader(ImportOptions options, Optional<Channel> channel, Messages messages) {
        this.options = options;
        this.channel = channel;
        this.messages = messages;
    }

    static ImportedStages read(SourceText source, ImportOptions options, Messages messages) {
        EqualiserReader survey = new EqualiserReader(options, Optional.empty(), new Messages());
        survey.run(source, true);
        EqualiserReader reader =
                new EqualiserReader(options, options.channel().map(chosen -> chosen.asNamedIn(survey.named)), messages);
        if (options.channel().isPresent() || survey.named.isEmpty()) {
            reader.run(source, true);
        } else {
            ChannelLayout.of(survey.named, Place.whole(source.file()), messages)
                    .ifPresent(layout -> reader.runEach(source, layout));
        }
        Set<String> remarks = reader.stages.remarks();
        reader.channelRemark(source).ifPresent(remarks::add);
        reader.shelfRemark().ifPresent(remarks::add);
        reader.rateRemark().ifPresent(remarks::add);
        if (!reader.off.isEmpty()) {
            remarks.add("Switched off, and left out: "
                    + SpecText.origins(reader.off.stream().distinct().toList(), source) + ".");
        }
        return reader.stages;
    }

    /** Runs the file once for each channel, and takes over what those runs have found. */
    private void runEach(SourceText source, ChannelLayout layout) {
        List<ImportedStages> readings = new ArrayList<>();
        for (Channel each : layout.channels()) {
            EqualiserReader reader = new EqualiserReader(options, Optional.of(each), messages);
            reader.run(source, true);
            readings.add(reader.stages);
            stages.remarks().addAll(reader.stages.remarks());
            filters.addAll(reader.filters);
            off.addAll(reader.off);
        }
        layout.merge(readings, Place.whole(source.file()), stages);
    }

    /** A file starts with the channels of the line that includes it, and its own selection ends with it. */
    private void run(SourceText source, boolean inherited) {
        List<Command> commands = CommandParser.parse(source, messages);
        DecimalMark mark = decimalMark(commands);
        boolean selected = inherited;
        Command.Model model = new Command.Model(Place.whole(source.file()), "Generic");
        open.push(Path.of(source.file()).toAbsolutePath().normalize());
        for (Command command : commands) {
            if (command instanceof Command.Select select) {
                selected = selects(select);
            } else if (command instanceof Command.Include include) {
                include(source, include, selected);
            } else if (command instanceof Command.Unsupported refused && (selected || refused.global())) {
                messages.error(refused.place(), refused.cause(), refused.cure());
            } else if (command instanceof Command.Model next) {
                model = next;
            } else if (selected && command instanceof Command.Filter filter) {
                add(filter, model, mark);
            } else if (selected) {
                add(command);
            }
        }
        open.pop();
    }

    private static DecimalMark decimalMark(List<Command> commands) {
        List<Token> frequencies = new ArrayList<>();
        List<Token> others = new ArrayList<>();
        for (Command command : commands) {
            if (command instanceof Command.Preamp preamp) {
                others.add(preamp.gain());
            } else if (command instanceof Command.Filter filter) {
                filter.fields()
                        .forEach((field, token) ->
                                (field == Field.HERTZ || field == Field.DECAY ? frequencies : others).add(token));
            }
        }
        return DecimalMark.of(frequencies, others);
    }

    private void add(Command.Filter written, Command.Model model, DecimalMark mark) {
        Optional<Equaliser> equaliser = Equaliser.find(model.name());
        if (equaliser.filter(known -> known.knows(written.type())).isEmpty()) {
            messages.error(
                    equaliser.isEmpty() ? model.place() : written.word().place(),
                    "equalisers differ in what they mean by "
                            + (equaliser.isEmpty() ? "Q" : written.word().quoted()) + ", and the meaning for "
                            + Words.quoted(model.name()) + " is not known",
                    "make the filters in REW for the equaliser Generic; or if they are the Audio EQ Cookbook's, write"
                            + " `Generic` for its name on line " + model.place().line());
            return;
        }
        Command.Filter filter = new Command.Filter(
                written.place(), written.word(), equaliser.get().standardType(written), written.fields());
        FilterStage.of(filter, equaliser.get(), mark, options, messages).ifPresent(step -> {
            filters.add(filter);
            stages.steps().add(step);
        });
    }

    private void add(Command command) {
        if (command instanceof Command.Preamp preamp) {
            preamp.gain()
                    .number(messages)
                    .ifPresent(
                            gain -> stages.steps().add(ImportedStage.Parametric.gain(preamp.place(), gain, "Preamp")));
        } else if (command instanceof Command.Delay delay) {
            delay.length()
                    .number(messages)
                    .filter(length -> length != 0)
                    .ifPresent(length ->
                            stages.steps().add(ImportedStage.Parametric.delay(delay, length, options.workingRate())));
        } else if (command instanceof Command.Iir iir) {
            stages.addFraction(iir.place(), iir.b(), iir.a(), messages);
        } else if (command instanceof Command.Graphic graphic) {
            CurveReader.add(graphic.place(), graphic.points(), stages, messages);
        } else if (command instanceof Command.Off) {
            off.add(command.place());
        }
    }

    private boolean selects(Command.Select select) {
        named.addAll(select.channels());
        return select.channels().isEmpty() || channel.isEmpty() || channel.get().isAmong(select.channels());
    }

    private void include(SourceText source, Command.Include include, boolean selected) {
        String subject = "`Include` names " + Words.quoted(include.path());
        Optional<Path> path =
                paths(source, include).filter(Files::isRegularFile).findFirst();
        if (paths(source, include).findAny().isEmpty()) {
            messages.error(include.place(), subject + ", which cannot be a file's name here", SourceText.NAME_CURE);
        } else if (path.isEmpty()) {
            messages.error(
                    include.place(),
                    subject + ", and there is no such file",
                    "put that file beside this one, or put `#` before the line to import the rest without it");
        } else if (open.contains(path.get().toAbsolutePath().normalize())) {
            messages.error(include.place(), subject + ", which is already being read", "delete the line");
        } else if (stages.included().size() == MAX_INCLUDES) {
            messages.error(include.place(), "more than " + MAX_INCLUDES + " files are included", "include fewer");
        } else {
            stages.included().add(path.get());
            SourceText.read(path.get(), messages).ifPresent(text -> run(text, selected));
        }
    }

    /** Where an included file may be: under its name as written, or with plain dashes, spaces and quotes. */
    static Stream<Path> paths(SourceText source, Command.Include include) {
        return Stream.of(include.written(), include.path()).flatMap(name -> beside(source, name).stream());
    }

    private static Optional<Path> beside(SourceText source, String name) {
        try {
            return Optional.of(
                    Path.of(source.file()).resolveSibling(name.replace("\"", "").replace('\\', '/')));
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    private Optional<String> channelRemark(SourceText source) {
        if (channel.isEmpty() || named.isEmpty()) {
            return Optional.empty();
        }
        String name = channel.get().name();
        if (!channel.get().isAmong(named)) {
            messages.warning(
                    Place.whole(source.file()),
                    "no `Channel` line names " + name + ", so it has only the filters of all channels",
                    "the file names "
                            + Words.series(
                                    named.stream().map(Channel::name).distinct().toList(), "and"));
        }
        String standIn = channel.equals(options.channel())
                ? ""
                : " It stands in for " + options.channel().orElseThrow().name()
                        + ", as it does with one pair of surrounds.";
        return Optional.of("Channel " + name + " only: the lines for other channels are left out." + standIn);
    }

    private Optional<String> shelfRemark() {
        Optional<Command.Filter> first = Lists.find(filters, FilterStage::hasTwoReadings);
        if (first.isPresent() && options.shelves().isEmpty()) {
            messages.note(
                    first.get().place(),
                    "Fc of LS and HS with a Q or a slope is read as the shelf's corner, as Equalizer APO reads it",
                    "AutoEq files from before May 2023 mean its centre: import those with `--shelves center`");
        }
        return first.map(filter -> options.shelves().orElse(ShelfReading.CORNER) == ShelfReading.CORNER
                ? "Fc of LS and HS with a Q or a slope is read as the corner, and `cutoff` is the centre that follows"
                        + " from it. `--shelves center` gives the other reading."
                : "Fc of LS and HS is read as the centre. `--shelves corner` gives Equalizer APO's reading.");
    }

    private Optional<String> rateRemark() {
        Optional<Command.Filter> first =
                Lists.find(filters, filter -> filter.fields().containsKey(Field.OCTAVES));
        String text = "`BW Oct` is turned into a Q at a sample rate of " + Unit.HERTZ.show(options.workingRate());
        if (first.isPresent() && options.rate().isEmpty()) {
            messages.note(first.get().place(), text, "give `--rate` if the filters are for another rate");
        }
        return first.map(filter -> text + ".");
    }
}
