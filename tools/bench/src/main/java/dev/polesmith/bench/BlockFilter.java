package dev.polesmith.bench;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** A Java contestant, as its adapter presents it. */
public interface BlockFilter {
    /** The frames in a block. */
    int LENGTH = 512;

    /** Filters a block of each channel, given a block of each audio-rate control. */
    void process(double[][] in, double[][] controls, double[][] out);

    /** Makes the class {@code Adapter} that has been compiled into a folder. */
    static BlockFilter load(Path folder) throws IOException, ReflectiveOperationException {
        // The loader stays open, since a filter may load its inner classes later.
        ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, BlockFilter.class.getClassLoader());
        Class<? extends BlockFilter> adapter = loader.loadClass("Adapter").asSubclass(BlockFilter.class);
        return adapter.getConstructor().newInstance();
    }
}
