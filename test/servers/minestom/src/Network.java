import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import net.kyori.adventure.bossbar.BossBar;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.NamedTextColor;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.Player;
import net.minestom.server.event.player.AsyncPlayerConfigurationEvent;
import net.minestom.server.event.player.AsyncPlayerPreLoginEvent;
import net.minestom.server.event.player.PlayerSpawnEvent;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.instance.block.Block;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.network.packet.server.play.BossBarPacket;
import net.minestom.server.scoreboard.Sidebar;
import net.minestom.server.world.DimensionType;

/**
 * Stands in for a proxy: /server sends a player through configuration from the lobby to an arena, and
 * some names are refused. The other commands make Minestom send what the player events are read from.
 */
public final class Network implements Feature {
    private final Set<UUID> inArena = ConcurrentHashMap.newKeySet();

    @Override
    public void install(InstanceContainer lobby) {
        var arenaType = MinecraftServer.getDimensionTypeRegistry().register("test:arena", DimensionType.builder().build());
        var arena = MinecraftServer.getInstanceManager().createInstanceContainer(arenaType);
        arena.setGenerator(unit -> unit.modifier().fillHeight(32, Main.SPAWN.blockY(), Block.STONE));

        var events = MinecraftServer.getGlobalEventHandler();
        events.addListener(AsyncPlayerPreLoginEvent.class, event -> {
            if (!event.getGameProfile().name().equals("Griefer")) return;
            event.getConnection().kick(Component.translatable("multiplayer.disconnect.banned.reason", Component.text("grief")));
        });
        events.addListener(AsyncPlayerConfigurationEvent.class, event -> {
            Player player = event.getPlayer();
            if (player.getUsername().equals("Early")) player.kick(Component.text("Maintenance", NamedTextColor.YELLOW));
            if (inArena.contains(player.getUuid())) event.setSpawningInstance(arena);
        });
        events.addListener(PlayerSpawnEvent.class, event -> {
            if (event.getInstance() == lobby) decorate(event.getPlayer());
        });

        Commands.register("server", (player, words) -> {
            inArena.add(player.getUuid());
            player.startConfigurationPhase();
        });
        Commands.register("die", (player, words) -> player.kill());
        Commands.register("helmet", (player, words) -> player.getInventory().addItemStack(ItemStack.of(Material.IRON_HELMET)));
        Commands.register("reskin", (player, words) -> player.setSkin(null));
    }

    /** Nothing takes these down again, so only the client's own reset can. */
    private static void decorate(Player player) {
        player.sendPlayerListHeader(Component.text("Lobby header"));
        var bar = BossBar.bossBar(Component.text("Lobby bar"), 1, BossBar.Color.RED, BossBar.Overlay.PROGRESS);
        player.sendPacket(new BossBarPacket(UUID.randomUUID(), new BossBarPacket.AddAction(bar)));
        var sidebar = new Sidebar(Component.text("Lobby board"));
        sidebar.createLine(new Sidebar.ScoreboardLine("line", Component.text("Coins"), 1));
        sidebar.addViewer(player);
    }
}
