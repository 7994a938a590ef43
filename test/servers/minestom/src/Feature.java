import net.minestom.server.instance.InstanceContainer;

/** One part of the test server. It needs a constructor without arguments. */
public interface Feature {
    /** Registers listeners and commands, before the server listens. Players spawn in {@code world}. */
    void install(InstanceContainer world);
}
