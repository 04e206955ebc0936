package dev.polesmith.spec;

import java.util.List;

/** The languages that Polesmith writes. */
public enum TargetId implements Spelled {
    JAVA("java", "Java"),
    CSOUND("csound", "Csound"),
    SUPERCOLLIDER("supercollider sc", "SuperCollider"),
    PD("pd pure-data", "Pd"),
    SUPERCOLLIDER_PLUGIN("supercollider-plugin sc-plugin", "the SuperCollider plugin"),
    C("c", "C"),
    CSOUND_PLUGIN("csound-plugin", "the Csound plugin"),
    PD_EXTERNAL("pd-external", "the Pd external");

    private final String spellings;
    private final String title;

    TargetId(String spellings, String title) {
        this.spellings = spellings;
        this.title = title;
    }

    /** The targets used when none are named. */
    public static List<TargetId> defaults() {
        return List.of(JAVA, CSOUND, SUPERCOLLIDER, PD);
    }

    @Override
    public String spellings() {
        return spellings;
    }

    public String title() {
        return title;
    }
}
