package dev.polesmith.target;

/**
 * One of the files that a target writes.
 *
 * @param pattern its path within the target's folder, where {@code %s} stands for the filter's name
 * @param comment a comment in it, where {@code %s} stands for the words
 * @param companion whether it is one to play, read or build with, and so is not the filter itself
 */
public record FileKind(String pattern, String comment, boolean companion) {
    public String path(String filter) {
        return pattern.formatted(filter);
    }

    /** Whether it serves all the filters in its folder. */
    public boolean isShared() {
        return !pattern.contains("%s");
    }

    /** Whether a path ends as this kind's do. */
    public boolean matches(String path) {
        return path.endsWith(pattern.replaceFirst(".*%s", ""));
    }
}
