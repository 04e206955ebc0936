package dev.polesmith.files;

import dev.polesmith.generate.Targets;
import dev.polesmith.source.Message;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.target.FileKind;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Brings generated files up to date without losing what is the user's. Say which files are wanted and which no longer,
 * and then {@link #publish} unless the {@link #messages} hold an error. Until then nothing is touched.
 */
public final class OutputUpdate {
    private final List<Path> specs;
    private final Force force;
    private final PlannedChanges changes = new PlannedChanges();
    private final Messages messages = new Messages();
    private final Set<Path> paths = new LinkedHashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private final Set<Path> rivals = new HashSet<>();
    private final Map<Path, SpecOrigin> origins = new LinkedHashMap<>();
    private final List<String> differences = new ArrayList<>();

    /**
     * The leave to replace the user's files and those of other specs.
     *
     * @param option how the user gives it
     * @param scratch the files that may be replaced without it, though edited
     */
    public record Force(boolean given, String option, Predicate<Path> scratch) {
        boolean covers(Path path) {
            return given || scratch.test(path);
        }
    }

    /** No spec is ever replaced or removed. */
    public OutputUpdate(List<Path> specs, Force force) {
        this.specs = specs;
        this.force = force;
    }

    /** Wants a sealed text at a path. */
    public void put(Path path, String text, SpecOrigin origin) {
        if (!seen.add(path)) {
            return;
        }
        ExistingFile found = ExistingFile.at(path);
        Optional<Path> rival = rival(path, found, origin);
        if (!found.holds(text)) {
            if (rival.isEmpty() && found.isUsers() && isCompanion(path) && !force.covers(path) && !found.isOpaque()) {
                putBeside(path, found, text);
                return;
            }
            differences.add(path + (found.kind() == ExistingFile.Kind.NOTHING ? " is missing" : " differs"));
            rival.ifPresentOrElse(
                    other -> refuse(path, other), () -> replace(path, found, () -> changes.write(path, text)));
        }
        paths.add(path);
        if (rival.isEmpty()) {
            origins.put(path, origin);
        }
        dropOffer(path);
    }

    /** Wants a library at a path. It can hold no checksum, so the caller says whether a file that is there is Polesmith's. */
    public void putLibrary(Path path, byte[] content, boolean own) {
        replace(
                path,
                own ? new ExistingFile(ExistingFile.Kind.UNEDITED, "") : ExistingFile.at(path),
                () -> changes.write(path, content));
        paths.add(path);
    }

    /** Whether the file is as Polesmith wrote it, and from no other spec. */
    public boolean isOwn(Path path, SpecOrigin origin) {
        ExistingFile found = ExistingFile.at(path);
        return found.kind() == ExistingFile.Kind.UNEDITED
                && rival(path, found, origin).isEmpty();
    }

    /** Wants no file at a path, since a host would find it beside one that is put. One that is not Polesmith's own is an error. */
    public void evict(Path path, boolean own) {
        ExistingFile found = ExistingFile.at(path);
        if (found.kind() == ExistingFile.Kind.NOTHING || !seen.add(path) || isOffLimits(path, found)) {
            return;
        }
        String clash = "the host would find two filters of this name";
        if (own) {
            messages.note(
                    Place.whole(path), clash + ", so this file is removed", "install its target again to get it back");
        } else if (force.covers(path)) {
            messages.warning(
                    Place.whole(path),
                    clash + ", so this file is renamed to " + changes.save(path),
                    "delete that once you no longer need it");
        } else {
            messages.error(
                    Place.whole(path),
                    clash + ", and this file is not as `install` left it, so nothing was written",
                    "move it away, or have " + force.option() + " rename it to " + path.getFileName() + ".old");
        }
        changes.remove(path);
    }

    private Optional<Path> rival(Path path, ExistingFile found, SpecOrigin origin) {
        return force.given() || Targets.isKind(path, FileKind::isShared)
                ? Optional.empty()
                : origin.rival(path, found.text());
    }

    private static boolean isCompanion(Path path) {
        return Targets.isKind(path, FileKind::companion);
    }

    private void refuse(Path path, Path rival) {
        if (rivals.add(rival)) {
            messages.error(
                    Place.whole(path),
                    "this file was generated from " + rival + ", which has the same name, so nothing was written",
                    "give each spec a `name` of its own, write to another folder, or replace it with "
                            + force.option());
        }
    }

    private void replace(Path path, ExistingFile found, Runnable write) {
        if (isOffLimits(path, found)) {
            return;
        }
        if (found.isUsers() && !force.covers(path)) {
            messages.error(
                    Place.whole(path),
                    found.kind().reason + ", so nothing was written",
                    "move it, write elsewhere, or " + forcing(path));
            return;
        }
        if (found.isUsers()) {
            save(path, found);
        }
        write.run();
    }

    /** Keeps the user's file, and offers the new version as {@code FILE.new}. */
    private void putBeside(Path path, ExistingFile found, String text) {
        Path offer = PlannedChanges.suffixed(path, ".new");
        ExistingFile earlier = ExistingFile.at(offer);
        paths.add(offer);
        messages.warning(
                Place.whole(path),
                found.kind().reason + ", so it is kept, and its new version goes to " + offer,
                "take from that what you need; or delete this file, or " + forcing(path));
        if (!earlier.holds(text)) {
            differences.add(path + " differs");
            if (!isOffLimits(offer, earlier)) {
                if (earlier.isUsers()) {
                    save(offer, earlier);
                }
                changes.write(offer, text);
            }
        }
    }

    private void dropOffer(Path path) {
        Path offer = PlannedChanges.suffixed(path, ".new");
        if (isCompanion(path) && ExistingFile.at(offer).kind() == ExistingFile.Kind.UNEDITED) {
            changes.remove(offer);
        }
    }

    /** Wants no file at a path where there may be one from an earlier run, unless it was put or is another spec's. */
    public void drop(Path path, SpecOrigin origin) {
        if (!seen.add(path)) {
            return;
        }
        ExistingFile found = ExistingFile.at(path);
        if (found.isOpaque() || rival(path, found, origin).isPresent()) {
            return;
        }
        dropOffer(path);
        if (found.kind() == ExistingFile.Kind.NOTHING || isSpec(path, found)) {
            return;
        }
        differences.add(path + " is stale");
        if (!found.isUsers()) {
            messages.note(
                    Place.whole(path),
                    "this file is no longer generated, so it is removed",
                    "stop using any copy of it");
            changes.remove(path);
        } else if (force.covers(path)) {
            save(path, found);
            changes.remove(path);
        } else {
            messages.warning(
                    Place.whole(path),
                    found.kind().reason + ", so it is kept, but it is no longer generated and does not follow the spec",
                    "move or delete it, or have " + force.option() + " rename it to " + path.getFileName() + ".old");
        }
    }

    private void save(Path path, ExistingFile found) {
        messages.warning(
                Place.whole(path),
                found.kind().reason + ", so it is kept as " + changes.save(path),
                "take from that what you need, and then delete it");
    }

    private String forcing(Path path) {
        return "replace it with " + force.option() + ", which keeps it as " + path.getFileName() + ".old";
    }

    /** Reports what no force may write to. */
    private boolean isOffLimits(Path path, ExistingFile found) {
        int before = messages.errorCount();
        if (SourceText.startsNowhere(path)) {
            messages.error(Place.whole(path), SourceText.LOST_FOLDER, SourceText.NAME_CURE);
        } else if (found.isOpaque()) {
            boolean noFile = found.kind() == ExistingFile.Kind.NO_FILE;
            String cure = noFile ? "move it, or write elsewhere" : "check its permissions";
            messages.error(Place.whole(path), found.kind().reason, cure);
        } else if (isSpec(path, found)) {
            messages.error(Place.whole(path), "this is the spec itself", "move it, or write elsewhere");
        }
        return messages.errorCount() > before;
    }

    private boolean isSpec(Path path, ExistingFile found) {
        return found.isUsers() && specs.stream().anyMatch(spec -> isSameFile(spec, path));
    }

    /** False if either is missing. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** What stands in the way, and what happens to files that are the user's or stale. */
    public Messages messages() {
        return messages;
    }

    /** The text of the errors alone. With one of them, nothing comes of what the other messages tell. */
    public String obstacles() {
        return Lists.join(
                "", Lists.filter(messages.list(), each -> each.severity() == Message.Severity.ERROR), Message::text);
    }

    /** A line for each file that is out of date. One that is kept is not, once its new version lies beside it. */
    public List<String> differences() {
        return List.copyOf(differences);
    }

    /** Where the wanted texts are, once they are published. */
    public List<Path> paths() {
        return List.copyOf(paths);
    }

    /** Makes all the changes, along with any that the drafts already hold, or none. */
    public void publish(FileTransaction drafts) throws WriteFault {
        changes.addTo(drafts);
        drafts.publish(true);
        origins.forEach((path, origin) -> origin.record(path));
    }
}
