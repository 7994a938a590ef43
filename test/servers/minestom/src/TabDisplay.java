import static net.kyori.adventure.text.Component.newline;
import static net.kyori.adventure.text.Component.text;
import static net.kyori.adventure.text.Component.textOfChildren;
import static net.kyori.adventure.text.format.NamedTextColor.*;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.kyori.adventure.bossbar.BossBar;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.TextColor;
import net.kyori.adventure.text.format.TextDecoration;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.Player;
import net.minestom.server.event.player.PlayerSpawnEvent;
import net.minestom.server.event.server.ServerListPingEvent;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.network.packet.server.play.DisplayScoreboardPacket;
import net.minestom.server.network.packet.server.play.ScoreboardObjectivePacket;
import net.minestom.server.network.packet.server.play.UpdateScorePacket;
import net.minestom.server.ping.Status;
import net.minestom.server.scoreboard.Sidebar;
import net.minestom.server.scoreboard.Sidebar.NumberFormat;
import net.minestom.server.scoreboard.Sidebar.ScoreboardLine;
import net.minestom.server.scoreboard.Team;
import net.minestom.server.timer.TaskSchedule;

/** The display that `tab-folder` describes, written out with no config and no text parser. Zoe is the admin. */
public final class TabDisplay implements Feature {
    private static final List<Component> NEWS = List.of(text("Vote daily", GREEN), text("Visit the shop", YELLOW));

    private final Map<Player, Sidebar> sidebars = new ConcurrentHashMap<>();
    private int frame;

    @Override
    public void install(InstanceContainer world) {
        var teams = MinecraftServer.getTeamManager();
        Team admins = AnyRelease.coloredTeam(teams.createBuilder("0admin").prefix(text("Admin ", RED)).suffix(text(" *", GOLD)), RED);
        Team others = AnyRelease.coloredTeam(teams.createBuilder("1other"), GRAY);
        var events = MinecraftServer.getGlobalEventHandler();
        events.addListener(PlayerSpawnEvent.class, event -> {
            Player player = event.getPlayer();
            player.setTeam(isAdmin(player) ? admins : others);
            greet(player);
        });
        events.addListener(ServerListPingEvent.class, event -> {
            int online = MinecraftServer.getConnectionManager().getOnlinePlayerCount();
            Component motd = textOfChildren(text("Harbour", AQUA), newline(), text(online + " aboard", GRAY));
            event.setStatus(Status.builder().description(motd).playerInfo(online, online + 5).build());
        });
        MinecraftServer.getSchedulerManager().buildTask(() -> {
            frame++;
            sidebars.keySet().removeIf(player -> !player.isOnline());
            sidebars.keySet().forEach(this::refresh);
        }).repeat(TaskSchedule.tick(5)).schedule();
    }

    private static boolean isAdmin(Player player) {
        return player.getUsername().equals("Zoe");
    }

    private void greet(Player player) {
        String name = player.getUsername();
        player.setDisplayName(isAdmin(player)
                ? textOfChildren(text("[A]", RED, TextDecoration.BOLD), text(" " + name, RED), text(" ★", GOLD))
                : text(name, GRAY));
        player.showBossBar(BossBar.bossBar(text("Welcome, " + name, WHITE), 0.75f, BossBar.Color.GREEN, BossBar.Overlay.NOTCHED_10));
        if (isAdmin(player)) player.showBossBar(BossBar.bossBar(text("Staff mode", RED), 1, BossBar.Color.RED, BossBar.Overlay.PROGRESS));
        showObjective(player, "list", 0, Component.empty());
        showObjective(player, "below", 2, text("HP", RED));

        Sidebar sidebar = new Sidebar(textOfChildren(
                text("S", TextColor.color(0xff0000)), text("M", TextColor.color(0x800080)), text("P", TextColor.color(0x0000ff))));
        sidebar.createLine(new ScoreboardLine("rank", text("Rank:", GRAY), 4, NumberFormat.fixed(isAdmin(player) ? text("Boss", RED) : text("Guest", WHITE))));
        sidebar.createLine(new ScoreboardLine("gap", Component.empty(), 3, NumberFormat.blank()));
        sidebar.createLine(new ScoreboardLine("coins", textOfChildren(text("Coins: ", GRAY), text(name.length() * 137, GOLD)), 2, NumberFormat.blank()));
        sidebar.createLine(new ScoreboardLine("health", text("Healthy", GREEN), 1, NumberFormat.blank()));
        sidebar.addViewer(player);
        sidebars.put(player, sidebar);
    }

    private static void showObjective(Player viewer, String name, int slot, Component title) {
        viewer.sendPacket(new ScoreboardObjectivePacket(name, (byte) 0, title, ScoreboardObjectivePacket.Type.INTEGER, null));
        viewer.sendPacket(new DisplayScoreboardPacket((byte) slot, name));
    }

    private void refresh(Player viewer) {
        viewer.sendPlayerListHeaderAndFooter(
                textOfChildren(text("Harbour", AQUA, TextDecoration.BOLD), newline(), text("Hello ", GRAY), text(viewer.getUsername(), WHITE)),
                textOfChildren(text("Online: " + sidebars.size(), GRAY), newline(), NEWS.get(frame % NEWS.size())));
        for (Player target : sidebars.keySet()) {
            int health = (int) target.getHealth();
            int ping = target.getLatency();
            viewer.sendPacket(new UpdateScorePacket(target.getUsername(), "list", ping, null, NumberFormat.fixed(text(ping + "ms", DARK_GRAY))));
            viewer.sendPacket(new UpdateScorePacket(target.getUsername(), "below", health, null, NumberFormat.fixed(text(health, YELLOW))));
        }
    }
}
