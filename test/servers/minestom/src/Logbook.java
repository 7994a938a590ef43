import net.minestom.server.MinecraftServer;
import net.minestom.server.command.builder.Command;
import net.minestom.server.event.player.PlayerCommandEvent;
import net.minestom.server.instance.InstanceContainer;

/** Logs commands as Paper does. {@code /boom} throws, and the console's {@code online} answers. */
public final class Logbook implements Feature {
    @Override
    public void install(InstanceContainer world) {
        MinecraftServer.getGlobalEventHandler().addListener(PlayerCommandEvent.class, event ->
                System.out.println(event.getPlayer().getUsername() + " issued server command: /" + event.getCommand()));
        Commands.register("boom", (player, words) -> {
            throw new IllegalStateException("The nick store is closed");
        });
        var online = new Command("online");
        online.setDefaultExecutor((sender, context) ->
                System.out.println("Online: " + MinecraftServer.getConnectionManager().getOnlinePlayerCount()));
        MinecraftServer.getCommandManager().register(online);
    }
}
