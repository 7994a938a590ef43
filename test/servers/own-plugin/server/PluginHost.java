import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ServiceLoader;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.event.player.AsyncPlayerConfigurationEvent;
import net.minestom.server.instance.block.Block;

/** A Minestom server that runs each jar in {@code plugins}, and listens where its environment says. */
public final class PluginHost {
    public static void main(String[] args) throws Exception {
        System.setProperty("minestom.chunk-view-distance", "3");
        var server = MinecraftServer.init();
        var world = MinecraftServer.getInstanceManager().createInstanceContainer();
        world.setGenerator(unit -> unit.modifier().fillHeight(32, 40, Block.STONE));
        MinecraftServer.getGlobalEventHandler().addListener(AsyncPlayerConfigurationEvent.class, event -> {
            event.setSpawningInstance(world);
            event.getPlayer().setRespawnPoint(new Pos(0.5, 40, 0.5));
        });
        for (File jar : new File("plugins").listFiles(file -> file.getName().endsWith(".jar"))) {
            var loader = new URLClassLoader(new URL[] {jar.toURI().toURL()});
            ServiceLoader.load(Runnable.class, loader).forEach(Runnable::run);
        }
        server.start(System.getenv("SERVER_HOST"), Integer.parseInt(System.getenv("SERVER_PORT")));
    }
}
