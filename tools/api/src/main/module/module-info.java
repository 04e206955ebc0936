/** The internal jars are automatic modules, which cannot require a library that is a named one. So this does. */
module polesmith.api {
    requires polesmith.generator;
    requires polesmith.verify;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.text;
    requires org.snakeyaml.engine.v2;
    requires static org.jspecify;

    exports dev.polesmith.api;
}
