package dev.polesmith.engine;

/** The operating system, as far as hosts differ by it. */
enum Platform {
    LINUX,
    MAC,
    WINDOWS;

    static Platform current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Mac") ? MAC : name.startsWith("Windows") ? WINDOWS : LINUX;
    }

    <T> T choose(T linux, T mac, T windows) {
        return switch (this) {
            case LINUX -> linux;
            case MAC -> mac;
            case WINDOWS -> windows;
        };
    }
}
