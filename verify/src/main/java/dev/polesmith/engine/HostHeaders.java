package dev.polesmith.engine;

import dev.polesmith.text.Lists;
import java.util.List;

/** Each host's headers for plugins, and where its installers leave them. */
enum HostHeaders {
    CSOUND(
            "Csound",
            "csdl.h",
            "libcsound64-dev",
            "CSOUND",
            "csound",
            "Library/Frameworks/CsoundLib64.framework/Headers:opt/homebrew/Frameworks/CsoundLib64.framework/Headers"
                    + ":usr/local/Frameworks/CsoundLib64.framework/Headers",
            "Csound*/include/csound"),
    SUPERCOLLIDER(
            "SuperCollider",
            "plugin_interface/SC_PlugIn.h",
            "supercollider-dev",
            "SC",
            "SuperCollider",
            "",
            "SuperCollider*/include"),
    PD("Pd", "m_pd.h", "puredata-dev", "PD", "pd", "Applications/Pd*.app/Contents/Resources/src", "Pd*/src");

    private final String host;

    /** One of them, from their folder. */
    final String file;

    private final String debianPackage;

    /** The environment variable that names the folder. */
    final String setting;

    private final String unixFolder;
    private final String macFolders;

    /** A pattern of folders, from Program Files. */
    final String windowsFolder;

    HostHeaders(
            String host,
            String file,
            String debianPackage,
            String word,
            String unixFolder,
            String macFolders,
            String windowsFolder) {
        this.host = host;
        this.file = file;
        this.debianPackage = debianPackage;
        this.setting = "POLESMITH_" + word + "_HEADERS";
        this.unixFolder = unixFolder;
        this.macFolders = macFolders;
        this.windowsFolder = windowsFolder;
    }

    /** Patterns of folders, from the root. */
    List<String> folders() {
        return Lists.concat(
                Lists.map(List.of("usr", "usr/local", "opt/homebrew"), prefix -> prefix + "/include/" + unixFolder),
                macFolders.isEmpty() ? List.of() : List.of(macFolders.split(":", -1)));
    }

    String complaint() {
        return host + "'s headers were not found; install them (Debian: apt-get install " + debianPackage + "), or set "
                + setting + " to the folder that holds " + file;
    }
}
