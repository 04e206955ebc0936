package dev.polesmith.engine;

import java.util.List;

/** A program that verification needs, and the folders that its installers use on macOS and Windows. */
public enum Engine {
    CSOUND(
            "csound",
            "install Csound 6.18 or later (Debian: apt-get install csound; macOS: brew install csound)",
            "/Applications/Csound*",
            "Csound*/bin"),
    SCLANG(
            "sclang",
            "install SuperCollider (Debian: apt-get install supercollider-language supercollider-server;"
                    + " macOS: brew install --cask supercollider)",
            "/Applications/SuperCollider*.app/Contents/MacOS:/Applications/SuperCollider*/SuperCollider.app/Contents/MacOS",
            "SuperCollider*"),
    SCSYNTH(
            "scsynth",
            SCLANG.installation,
            "/Applications/SuperCollider*.app/Contents/Resources"
                    + ":/Applications/SuperCollider*/SuperCollider.app/Contents/Resources",
            "SuperCollider*"),
    PD(
            "pd",
            "install Pd 0.53 or later (Debian: apt-get install puredata-core; macOS: brew install --cask pd)",
            "/Applications/Pd*.app/Contents/Resources/bin",
            "Pd*/bin"),
    CC(
            "cc",
            "install a C compiler that takes GCC's options (Debian: apt-get install gcc libc6-dev; macOS: xcode-select --install)",
            "/usr/bin",
            "LLVM/bin"),
    CXX(
            "c++",
            "install a C++ compiler that takes GCC's options (Debian: apt-get install g++; macOS: xcode-select --install)",
            "/usr/bin",
            "LLVM/bin");

    private final String command;
    final String installation;
    private final String macFolders;

    /** A pattern of folders, from Program Files. */
    final String windowsFolder;

    Engine(String command, String installation, String macFolders, String windowsFolder) {
        this.command = command;
        this.installation = installation;
        this.macFolders = macFolders;
        this.windowsFolder = windowsFolder;
    }

    public String command() {
        return command;
    }

    /** The environment variable that names the program's file. */
    public String setting() {
        return "POLESMITH_" + name();
    }

    /** Patterns of folders, from the root. */
    List<String> macFolders() {
        return List.of((macFolders + ":/opt/homebrew/bin:/usr/local/bin").split(":", -1));
    }
}
