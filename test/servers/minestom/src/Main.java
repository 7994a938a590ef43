import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.event.player.AsyncPlayerConfigurationEvent;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.instance.block.Block;

/** Minestom with a flat world. Arguments: the port, then the class names of the features to install. */
public final class Main {
    public static final Pos SPAWN = new Pos(0.5, 40, 0.5);

    public static void main(String[] args) throws Exception {
        MinecraftServer server = MinecraftServer.init();
        InstanceContainer world = flatWorld();
        // Registered first, so that a feature's own listener can choose another world or place.
        MinecraftServer.getGlobalEventHandler().addListener(AsyncPlayerConfigurationEvent.class, event -> {
            event.setSpawningInstance(world);
            event.getPlayer().setRespawnPoint(SPAWN);
        });
        for (int index = 1; index < args.length; index++) {
            ((Feature) Class.forName(args[index]).getDeclaredConstructor().newInstance()).install(world);
        }
        server.start("127.0.0.1", Integer.parseInt(args[0]));
        System.out.println("Listening on port " + MinecraftServer.getServer().getPort());
        runConsole();
    }

    public static InstanceContainer flatWorld() {
        InstanceContainer world = MinecraftServer.getInstanceManager().createInstanceContainer();
        world.setGenerator(unit -> unit.modifier().fillHeight(32, SPAWN.blockY(), Block.STONE));
        return world;
    }

    /** Ends with its input, so that the server cannot outlive a test run that was killed. */
    private static void runConsole() {
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        var commands = MinecraftServer.getCommandManager();
        input.lines().forEach(line -> MinecraftServer.getSchedulerManager()
                .scheduleNextTick(() -> commands.execute(commands.getConsoleSender(), line)));
        Runtime.getRuntime().halt(0);
    }
}
