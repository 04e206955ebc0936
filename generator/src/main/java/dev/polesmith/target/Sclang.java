package dev.polesmith.target;

import java.util.Set;

/** What the two SuperCollider targets both need to know of the language. */
public final class Sclang {
    /** sclang's own words, then the templates'. */
    public static final Set<String> RESERVED =
            Set.of(("arg classvar const false inf nil pi super this thisFunction thisFunctionDef thisMethod"
                            + " thisProcess thisThread true var while ugenRate memory steps read write eachSample"
                            + " inbox frame signals sent now send convolve heard out amp bus")
                    .split(" ", -1));

    /** The server refuses a longer name for a SynthDef's argument or for a unit generator. */
    public static final int LONGEST_NAME = 31;

    private Sclang() {}

    /** Block comments nest, and editors look for them even in a line comment. */
    public static String escape(String text) {
        return text.replace("/*", "/ *").replace("*/", "* /");
    }
}
