package dev.factorial;

/**
 * Lets a plain {@code java -jar} reach the Vector API. A manifest cannot add a module, but it can open the JDK's module
 * loader to us. That call is unsupported; where it fails, the kernel finds no vectors and names the flag to pass.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    static void load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        } catch (ReflectiveOperationException | RuntimeException failure) {
            System.getLogger(VectorModule.class.getName())
                    .log(System.Logger.Level.DEBUG, "Could not load " + NAME, failure);
        }
    }
}
